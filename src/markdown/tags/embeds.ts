import { attributesHtml, fileAddress, inlineHtml, linkHtml } from './markup.ts';
import { closerOf, wrapInline } from './pairs.ts';
import { argumentOf, type Tag, type TagHandler } from './tag.ts';

/** A frame that shows another site's page, or a link to that where raw HTML is sanitized. */
export function frame(tag: Tag, src: string, title: string, page = src): number {
  const html =
    tag.scan.state.options.markdown.html === 'sanitize'
      ? `<p>${linkHtml(page, title)}</p>`
      : `<div class="embed"><iframe${attributesHtml({ src, title, loading: 'lazy' })} allowfullscreen></iframe></div>`;
  return tag.scan.insert(tag, { html }, 'block');
}

interface Service {
  readonly title: string;
  /** Finds the id in an argument, which may be a whole address. */
  readonly id: RegExp;
  readonly player: (id: string, tag: Tag) => string;
  readonly page: (id: string) => string;
}

/** The sites whose players a tag can name by an id. */
const services: Readonly<Record<string, Service>> = {
  youtube: {
    title: 'YouTube video',
    id: /(?:^|[?&]v=|youtu\.be\/|\/(?:embed|shorts|live)\/)([\w-]+)(?:$|[?&#])/,
    player: (id, { named: { start } }) =>
      `https://www.youtube-nocookie.com/embed/${id}${start ? `?start=${Number.parseInt(start) || 0}` : ''}`,
    page: (id) => `https://www.youtube.com/watch?v=${id}`,
  },
  vimeo: {
    title: 'Vimeo video',
    id: /(?:^|vimeo\.com\/(?:video\/)?)(\d+)/,
    player: (id) => `https://player.vimeo.com/video/${id}?dnt=1`,
    page: (id) => `https://vimeo.com/${id}`,
  },
  bilibili: {
    title: 'Bilibili video',
    id: /\b(BV\w+|(?:av)?\d+)\b/,
    player: (id) =>
      `https://player.bilibili.com/player.html?${id.startsWith('BV') ? `bvid=${id}` : `aid=${id.replace('av', '')}`}&autoplay=0`,
    page: (id) => `https://www.bilibili.com/video/${id.replace(/^(?=\d)/, 'av')}`,
  },
  dailymotion: {
    title: 'Dailymotion video',
    id: /(?:^|\/video\/)(\w+)$/,
    player: (id) => `https://www.dailymotion.com/embed/video/${id}`,
    page: (id) => `https://www.dailymotion.com/video/${id}`,
  },
  twitch: {
    title: 'Twitch video',
    id: /(?:^|\/videos\/)(\d+)/,
    player: (id, { scan }) =>
      `https://player.twitch.tv/?video=${id}&autoplay=false&parent=${new URL(scan.state.options.address.url).hostname}`,
    page: (id) => `https://www.twitch.tv/videos/${id}`,
  },
  loom: {
    title: 'Loom video',
    id: /(?:^|\/share\/)(\w+)(?:$|\?)/,
    player: (id) => `https://www.loom.com/embed/${id}`,
    page: (id) => `https://www.loom.com/share/${id}`,
  },
  'google-drive': {
    title: 'Google Drive video',
    id: /(?:^|\/d\/)([\w-]+)(?:$|\/)/,
    player: (id) => `https://drive.google.com/file/d/${id}/preview`,
    page: (id) => `https://drive.google.com/file/d/${id}/view`,
  },
  spotify: {
    title: 'Spotify player',
    id: /(?:^|spotify\.com\/)((?:\w+\/)?\w+)(?:$|\?)/,
    player: (id, { named }) =>
      `https://open.spotify.com/embed/${id.includes('/') ? id : `${named.type ?? 'track'}/${id}`}`,
    page: (id) => `https://open.spotify.com/${id.includes('/') ? id : `track/${id}`}`,
  },
  asciinema: {
    title: 'Terminal recording',
    id: /(?:^|\/a\/)(\w+)$/,
    player: (id) => `https://asciinema.org/a/${id}/iframe`,
    page: (id) => `https://asciinema.org/a/${id}`,
  },
  codepen: {
    title: 'CodePen example',
    id: /(?:^|\/(?:pen|embed|full)\/)(\w+)\/?(?:$|\?)/,
    player: (id) => `https://codepen.io/anon/embed/${id}?default-tab=result`,
    page: (id) => `https://codepen.io/anon/pen/${id}`,
  },
  jsfiddle: {
    title: 'JSFiddle example',
    id: /(?:^|jsfiddle\.net\/)([\w/-]+?)\/?$/,
    player: (id) => `https://jsfiddle.net/${id}/embedded/`,
    page: (id) => `https://jsfiddle.net/${id}/`,
  },
  speakerdeck: {
    title: 'Slides',
    id: /^([\da-f]{20,})$/,
    player: (id) => `https://speakerdeck.com/player/${id}`,
    page: (id) => `https://speakerdeck.com/player/${id}`,
  },
};

export const serviceNames = Object.keys(services);

/** The player of a site such as YouTube. */
export function servicePlayer(tag: Tag, name = tag.name): number | undefined {
  const service = Object.hasOwn(services, name) ? services[name] : undefined;
  const id = service?.id.exec(
    argumentOf(tag, 'id', 'videoid', 'videoId', 'bvid', 'hash', 'slug', 'url', 'src', 0) ?? '',
  )?.[1];
  if (!service || !id) return undefined;
  return frame(tag, service.player(id, tag), argumentOf(tag, 'title', 'label') ?? service.title, service.page(id));
}

/** A player for a file, or that of the site which an address or a `provider` names. */
export function player(element: 'video' | 'audio'): TagHandler {
  return (tag) => {
    const src = argumentOf(tag, 'src', 'url', 'path', 'file', 'mp4', 'webm', 'mp3', 0);
    const host = /^(?:https?:)?\/\/[^/]*/.exec(src ?? '')?.[0].replace('youtu.be', 'youtube');
    const service = tag.named.provider ?? serviceNames.find((name) => host?.includes(name));
    if (service) return servicePlayer({ ...tag, named: { ...tag.named, ...(src && { id: src }) } }, service);
    if (!src) return undefined;
    const poster = argumentOf(tag, 'poster') ?? tag.positional.find((word) => /\.(jpe?g|png|webp|gif)$/i.test(word));
    const width = tag.named.width ?? tag.positional.find((word) => /^\d+$/.test(word));
    const attributes = attributesHtml({
      src: fileAddress(tag, src),
      ...(element === 'video' && { poster: poster && fileAddress(tag, poster), width }),
      preload: 'metadata',
    });
    const media = `<${element}${attributes} controls></${element}>`;
    const caption = argumentOf(tag, 'caption', 'title');
    return caption ? captioned(tag, media, caption) : tag.scan.insert(tag, { html: media }, 'block');
  };
}

async function captioned(tag: Tag, media: string, caption: string): Promise<number> {
  return tag.scan.insert(
    tag,
    { html: `<figure>${media}<figcaption>${await inlineHtml(tag, caption)}</figcaption></figure>` },
    'block',
  );
}

/** A gist. The link is for feeds and for readers with no scripts. */
export function gist(tag: Tag, path: string, file?: string): number | undefined {
  if (!/^([\w-]+\/)?\w+$/.test(path)) return undefined;
  const url = `https://gist.github.com/${path}`;
  const src = `${url}.js${file ? `?file=${encodeURIComponent(file.toWellFormed())}` : ''}`;
  const html = `<script${attributesHtml({ src })}></script><p><a href="${url}">gist.github.com/${path}</a></p>`;
  return tag.scan.insert(tag, { html }, 'block');
}

/** A link, in the place of a card or widget that needs another site's script. `addressOf` makes one of an id. */
export function linkInstead(addressOf: (id: string, tag: Tag) => string | undefined = () => undefined): TagHandler {
  return (tag) => {
    const values = [...['href', 'url', 'link', 'src'].flatMap((key) => tag.named[key] ?? []), ...tag.positional];
    const given = values.find((value) => /^(https?:\/\/|mailto:|\.{0,2}\/|#)/.test(value));
    const id = argumentOf(tag, 'id', 'repo', 'link', 'title', 'name', 0);
    const href = given ?? (id && addressOf(id, tag));
    if (!href) return undefined;
    const pair = closerOf(tag);
    if (pair) return wrapInline(tag, `<a${attributesHtml({ href })}>`, '</a>');
    const text =
      given &&
      (argumentOf(tag, 'text', 'content', 'title', 'name', 'label') ?? tag.positional.find((word) => word !== given));
    return tag.scan.insert(tag, { html: linkHtml(href, text) }, 'inline');
  };
}
