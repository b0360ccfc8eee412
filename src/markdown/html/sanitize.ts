import type { Root } from 'hast';
import { defaultSchema, sanitize, type Schema } from 'hast-util-sanitize';

const { attributes = {}, protocols = {}, tagNames = [] } = defaultSchema;

/** GitHub's rules, with figures, players and fence options added. Ids are kept as typed, so that anchors work. */
const schema: Schema = {
  ...defaultSchema,
  clobber: ['name'],
  strip: ['script', 'style', 'template', 'iframe', 'object', 'noscript'],
  tagNames: [
    ...(tagNames ?? []),
    'abbr',
    'audio',
    'caption',
    'cite',
    'figcaption',
    'figure',
    'mark',
    'small',
    'time',
    'u',
    'video',
  ],
  attributes: {
    ...attributes,
    audio: ['src', 'controls'],
    video: ['src', 'controls', 'poster'],
    source: ['src', 'type', 'media'],
    code: [...(attributes?.code ?? []), 'dataMeta'],
    ol: [...(attributes?.ol ?? []), 'dataToc'],
    ul: [...(attributes?.ul ?? []), 'dataToc'],
  },
  protocols: { ...protocols, href: [...(protocols?.href ?? []), 'tel'], poster: ['http', 'https'] },
};

/** Removes all that could run code or restyle the page. */
export function sanitizeTree(tree: Root): Root {
  return sanitize(tree, schema) as Root;
}
