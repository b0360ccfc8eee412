import { asCode, withoutCode } from '../javascript/literals.ts';
import type { Script } from '../javascript/script.ts';
import type { FeedAddresses, Project } from '../types.ts';
import { sitePath, textAt, valueAt } from '../values.ts';
import type { EleventyConfig } from './rules.ts';
import type { Template } from './templates.ts';

/** The addresses of the feed plugin's feeds. Of those and of the feed templates, the collections and the metadata. */
export function readFeeds(
  scripts: readonly Script[],
  templates: readonly Template[],
): { addresses: FeedAddresses; collections: string[]; metadata: unknown[] } {
  const plugins = scripts
    .flatMap(({ calls }) => calls('addPlugin').map(([, options]) => withoutCode(options)))
    .filter((options) => valueAt(options, 'collection'));
  const addresses = plugins.map((options) => {
    const [type, address = 'feed.xml'] = [textAt(options, 'type'), textAt(options, 'outputPath')];
    return [sitePath(address), type === 'rss' || type === 'json' ? type : 'atom'] as const;
  });
  return {
    addresses: Object.fromEntries(addresses),
    collections: [
      ...plugins.flatMap((options) => textAt(options, 'collection.name') ?? []),
      ...templates.flatMap(({ body }) => /\bcollections\.(\w+)/.exec(body)?.[1] ?? []),
    ],
    metadata: [...plugins, ...templates.map(({ data }) => data)].map((own) => valueAt(own, 'metadata')),
  };
}

/** What the feeds' collections hold: the files with a tag, or those in the folders that the collection's code names. */
export function postsOf(
  collections: readonly string[],
  { project, scripts, tags }: { project: Project; scripts: readonly Script[]; tags: ReadonlySet<string> },
): EleventyConfig['posts'] {
  const defined = new Map(
    scripts.flatMap(({ calls }) => calls('addCollection')).map(([name, code]) => [name, asCode(code)]),
  );
  const quoted = collections.flatMap((name) =>
    defined.has(name)
      ? [...(defined.get(name)?.$code ?? '').matchAll(/["'`](?:\.\/)?([^"'`*{\n]*)[^"'`\n]*["'`]/g)].map(
          ([, text]) => text!,
        )
      : name,
  );
  const folders = quoted.filter((text) => text.includes('/') && /\w/.test(text) && project.list(text).length > 0);
  return {
    tags: quoted.filter((text) => tags.has(text)),
    folders: folders.map((folder) => folder.replace(/\/?$/, '/')),
  };
}
