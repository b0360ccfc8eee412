import { encodePath, isAbsoluteUrl } from '../../urls/address.ts';
import { literal } from '../extensions/scan.ts';
import type { BodyPart } from '../processor.ts';
import type { Edit } from '../rewrite.ts';
import { marksOf, spanOf, type Prose, type Suspects } from './suspects.ts';

const stops = String.raw`\u3000-\u3004\u3008-\u3020\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65“”‘…`;
/** A host in Latin letters ends with them. A path may have words of any script, as a wiki's has. */
const bareUrl = new RegExp(
  String.raw`(?:https?://|www\.)(?:[\w.:@-]+\.[a-z]{2,}(?::\d+)?(?=[\u3040-\u9fff\uac00-\ud7af])|(?:(?!——)[^\s<${stops}])+)`,
  'gi',
);

/** Ends a bare URL where a sentence without spaces goes on: `https://example.org/docs，然后继续。` */
export function endBareUrl({ link, prose }: Suspects['links'][number], text: string): Edit[] {
  const [only] = link.children;
  if (only?.type !== 'text' || !/^(https?:\/\/|www\.)/i.test(only.value)) return [];
  // remark finds some only after parsing, and gives those no position.
  const start = link.position?.start.offset ?? text.indexOf(only.value, spanOf(prose).start);
  if (start === -1 || !text.startsWith(only.value, start)) return [];
  return [...only.value.matchAll(bareUrl)].flatMap(({ index, 0: found }) => {
    if (found === only.value) return [];
    let url = found.replace(/[?!.,:;*_~'"]{1,20}$/, '');
    if (url.endsWith(')') && !url.includes('(')) url = url.slice(0, -1);
    const target = `${/^www/i.test(url) ? 'http://' : ''}${url}`.replace(/[\\>]/g, '\\$&');
    return [{ start: start + index, end: start + index + url.length, text: `[${literal(url)}](<${target}>)` }];
  });
}

const spacedTarget =
  /(!?)\[([^[\]\n]{0,500})\]\([ \t]*((?:[^()\n"<>]|\([^()\n]{0,50}\)){1,500}?\.[a-zA-Z][a-zA-Z\d]{1,7})(#[^()\n"]{0,200}?)?([ \t]+"[^"\n]{0,500}")?[ \t]*\)/dg;

/** Reads `![cat](my cat.png)`. Only the whole site can say whether that file exists, so the page keeps both readings. */
export function allowSpaces(prose: Prose, { text, state, originOf }: BodyPart): Edit[] {
  const { start, end } = spanOf(prose);
  const typed = text.slice(start, end);
  if (!typed.includes('](')) return [];
  const marks = marksOf(prose, text);
  return [...typed.matchAll(spacedTarget)].flatMap((match): Edit[] => {
    const { index, 0: whole, 1: bang = '', 3: path = '', 4: hash = '' } = match;
    const [from] = match.indices![3]!;
    const isText = marks[index + bang.length] === '[' && marks[match.indices![2]![1]] === ']';
    if (!isText || !/[ \t]/.test(path) || path.includes(state.mark)) return [];
    const target = { start: start + from, end: start + from + path.length + hash.length };
    if (isAbsoluteUrl(path)) return [{ ...target, text: `<${path}${hash}>` }];
    const url =
      path
        .split(/(%[\da-f]{2})/i)
        .map((piece, at) => (at % 2 ? piece : encodePath(piece)))
        .join('') + hash;
    const link = state.addLink({ url, isGuess: true, ...(bang && { isImage: true }) }, originOf(start + index));
    const around = { start: start + index, end: start + index + whole.length };
    const otherwise = state.plain(whole);
    return [
      { start: around.start, end: around.start, text: state.slot({ kind: 'if-found', link, otherwise }) },
      { ...target, text: state.slot({ kind: 'url', link }) },
      { start: around.end, end: around.end, text: state.slot({ kind: 'end-if-found' }), rank: -1 },
    ];
  });
}
