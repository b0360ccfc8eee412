import { escapeHtml } from '../../urls/escape.ts';

/** The element that plays the file at an address, if it is a film or a sound. */
export function playerFor(url: string): 'video' | 'audio' | undefined {
  const path = url.replace(/[?#].*/s, '');
  if (/\.(mp4|m4v|webm|ogv|mov|mkv)$/i.test(path)) return 'video';
  return /\.(mp3|m4a|aac|wav|oga|ogg|opus|flac|weba)$/i.test(path) ? 'audio' : undefined;
}

/** The link within a player is for feed readers that leave players out. */
export function playerHtml(tagName: 'video' | 'audio', src: string, label: string, size = ''): string {
  const text = escapeHtml(label);
  return `<${tagName} src="${src}" controls preload="metadata" aria-label="${text}"${size}><a href="${src}">${text}</a></${tagName}>`;
}
