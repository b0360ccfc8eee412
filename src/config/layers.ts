import { treeOf } from '../formats/tree.ts';
import type { Settings } from './settings.ts';
import { configShape, type TypedSettings } from './shape.ts';

/** The settings that one source gives, with no default filled in. */
export type OwnSettings = Partial<Omit<TypedSettings, 'schema'> & Pick<Settings, 'schema'>>;

/** Lays settings over others, key by key, and within the keys that group settings too. */
export function layerSettings(below: Settings, above: OwnSettings): Settings {
  return {
    ...below,
    ...above,
    language: above.languages?.[0]?.code ?? below.languages[0]?.code ?? above.language ?? below.language,
    feeds: { ...below.feeds, ...above.feeds },
    pictures: { ...below.pictures, ...above.pictures },
    markdown: { ...below.markdown, ...above.markdown },
    rules: { ...below.rules, ...above.rules },
    taxonomies: { ...below.taxonomies, ...above.taxonomies },
    params: { ...below.params, ...above.params },
  };
}

/** Reads plain data as if the config held it. A key with a wrong value is left out, and `refusals` says why. */
export function readSettings(values: Readonly<Record<string, unknown>>): { settings: OwnSettings; refusals: string[] } {
  const settings: OwnSettings = {};
  const refusals: string[] = [];
  for (const [key, value] of Object.entries(values)) {
    const before = refusals.length;
    const report = ({ message }: { message: string }): void => void refusals.push(message);
    const read = configShape.read(treeOf({ [key]: value }), { key: '', report });
    if (refusals.length === before) Object.assign(settings, read);
  }
  return { settings, refusals };
}
