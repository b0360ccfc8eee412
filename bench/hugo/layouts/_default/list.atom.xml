<feed xmlns="http://www.w3.org/2005/Atom"><title>{{ .Title }}</title><id>{{ .Permalink }}</id><updated>{{ .Date.Format "2006-01-02T15:04:05Z" }}</updated>
{{ range first 20 (cond .IsHome .Site.RegularPages .Pages) }}
<entry><title>{{ .Title }}</title><link href="{{ .Permalink }}"/><id>{{ .Permalink }}</id><updated>{{ .Date.Format "2006-01-02T15:04:05Z" }}</updated><content type="html">{{ .Content | html }}</content></entry>
{{ end }}
</feed>
