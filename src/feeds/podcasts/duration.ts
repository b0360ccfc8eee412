import fs from 'node:fs';
import { type IAudioMetadata, parseFile, parseStream } from 'music-metadata';

const quick = { skipCovers: true, skipPostHeaders: true };

/** Whether a file starts as sound or video does. */
export async function isPlayable(location: string): Promise<boolean> {
  const found = await parseFile(location, quick).catch(() => undefined);
  return Boolean(found?.format.codec ?? found?.format.duration);
}

/** How long a file plays, in whole seconds, if that can be read. */
export async function durationOf(location: string): Promise<number | undefined> {
  try {
    const seconds = await secondsOf(location);
    return seconds && Number.isFinite(seconds) ? Math.max(1, Math.round(seconds)) : undefined;
  } catch {
    return undefined;
  }
}

async function secondsOf(location: string): Promise<number | undefined> {
  const { format } = await parseFile(location, { ...quick, duration: true });
  // Where the first frames of an MP3 are alike, the library divides the file's size by theirs. That is far off for a
  // variable bit rate that starts in silence. With no size, it takes the Xing header's count, or else counts the frames.
  if (format.container !== 'MPEG' || format.codecProfile !== 'CBR') return format.duration;
  return (await parseUnsized(location, false)).format.duration ?? (await parseUnsized(location, true)).format.duration;
}

async function parseUnsized(location: string, duration: boolean): Promise<IAudioMetadata> {
  // The library would find the size through a stream that knows its path.
  const stream = fs.createReadStream('', { fd: fs.openSync(location, 'r'), highWaterMark: 2 ** 20 });
  return parseStream(stream, { mimeType: 'audio/mpeg' }, { ...quick, duration }).finally(() => stream.destroy());
}
