import path from 'node:path';
import { defaultSettings } from '../config/defaults.ts';
import { layerSettings, readSettings, type OwnSettings } from '../config/layers.ts';
import type { Config } from '../config/settings.ts';
import { fileStart, type ReportProblem } from '../diagnostics/problem.ts';
import { relativePath } from '../files/paths.ts';
import type { Detected } from './detect.ts';

/** Every generator builds a site past these, so in a moved blog they stop nothing unless `rules` says so. */
const lenient: OwnSettings = {
  rules: {
    'missing-title': 'notice',
    'duplicate-url': 'notice',
    'redirect-conflict': 'notice',
    'duplicate-id': 'notice',
    'updated-before-date': 'notice',
    'invalid-data': 'notice',
    'link-case': 'notice',
    'invalid-time': 'notice',
  },
};

/** The config of a moved blog: our own keys, over the old config, over the defaults. */
export function movedConfig(
  { cwd, config, own }: { cwd: string; config: Config; own: OwnSettings },
  { blog, root }: Detected,
  report: ReportProblem,
): Config {
  const place = { file: relativePath(cwd, path.join(root, blog.file)), ...fileStart };
  const values = Object.entries(blog.settings).filter(([key]) => !(camelCase(key) in own) || isGroup(key));
  const old = readSettings(Object.fromEntries(values));
  for (const refusal of old.refusals) {
    const hint = 'Give the setting in md-publish.yml.';
    report({ ...place, code: 'old-config', message: `A setting does not carry over: ${refusal}`, hint });
  }
  const settings = [lenient, old.settings, own].reduce(layerSettings, defaultSettings);
  const languages = settings.languages.map((one) => ({ ...one, prefix: blog.prefixes?.[one.code] }));
  return {
    settings: own.languages ? settings : { ...settings, languages },
    placeOf: (...keys) => (camelCase(String(keys[0])) in own ? config.placeOf(...keys) : place),
  };
}

function isGroup(key: string): boolean {
  return ['feeds', 'markdown', 'rules', 'taxonomies', 'params'].includes(key);
}

function camelCase(key: string): string {
  return key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
