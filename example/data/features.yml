- name: Feeds
  text: RSS, Atom and JSON Feed for the site, and for each category and tag.
- name: Search
  text: Full text, in the browser, fetched only when a reader asks for it.
- name: Pictures
  text: Smaller sizes for smaller screens, and no GPS data left in a photo.
- name: Redirects
  text: Rename a post, and its old address still leads to it.
