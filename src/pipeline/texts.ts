import fs from 'node:fs';
import path from 'node:path';
import type { Settings } from '../config/settings.ts';
import { decodeText } from '../files/decode.ts';
import type { Texts } from '../site/visibility/uses.ts';
import { filesAt, type Inputs } from './inputs.ts';

const textFile = /\.(html?|njk|j2|jinja2?|css|[cm]?js|svg|xml|json|webmanifest|ya?ml|toml|csv|tsv|txt)$/i;
const largest = 8 * 1024 * 1024;

/** Opens the texts of a site that may name its files. One that cannot be read has its own message. */
export function openTexts(cwd: string, settings: Settings, { locations, staticFiles }: Inputs): Texts {
  const read = (location: string): string => {
    try {
      return fs.statSync(location).size > largest ? '' : decodeText(fs.readFileSync(location), settings.encoding).text;
    } catch {
      return '';
    }
  };
  return {
    of: ({ location }) => read(location),
    *ofSite() {
      yield JSON.stringify({ ...settings, exclude: undefined });
      const styles = settings.css.map((name) => path.resolve(cwd, name));
      const statics = staticFiles.flat().map(({ location }) => location);
      for (const location of new Set([...locations.flatMap(filesAt), ...styles, ...statics])) {
        if (textFile.test(location)) yield read(location);
      }
    },
  };
}
