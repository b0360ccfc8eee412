import { contentType } from 'mime-types';
import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isCopy } from '../files/content.ts';
import type { Content } from '../files/types.ts';

/** An answer to a request. The name of `file` gives the content type, as it does on Pages. */
export interface Answer {
  readonly status: number;
  readonly file: string;
  readonly content: Content;
  readonly headers?: Readonly<Record<string, string>>;
}

/** An answer in plain text. */
export function plainAnswer(status: number, text: string, headers?: Answer['headers']): Answer {
  return { status, file: 'answer.txt', content: `${text}\n`, headers };
}

/** Sends an answer, or the range of it that was asked for, which audio and video need in order to seek. */
export async function send(request: IncomingMessage, response: ServerResponse, answer: Answer): Promise<void> {
  const body = typeof answer.content === 'string' ? Buffer.from(answer.content) : answer.content;
  const size = isCopy(body) ? fs.statSync(body.copy).size : body.length;
  const range = answer.status === 200 ? rangeOf(request.headers.range, size) : undefined;
  const { start, end } = range ?? { start: 0, end: size - 1 };
  response.writeHead(range ? 206 : answer.status, {
    'content-type': contentType(path.posix.extname(answer.file)) || 'application/octet-stream',
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    'cache-control': 'no-store',
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
    ...answer.headers,
  });
  if (request.method === 'HEAD' || size === 0) response.end();
  else if (isCopy(body)) await pipeline(fs.createReadStream(body.copy, { start, end }), response);
  else response.end(body.subarray(start, end + 1));
}

// RFC 9110 §14.2 lets a server ignore a range, so anything but one that fits gets the whole file.
function rangeOf(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first && !last) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  return start <= end ? { start, end } : undefined;
}
