import type { Settings } from '../config/settings.ts';

/** The code among the config's `languages` that a folder name or file suffix spells. */
export function listedLanguage(settings: Settings, typed: string | undefined): string | undefined {
  const wanted = typed?.toLowerCase().replace('_', '-');
  return settings.languages.find(({ code }) => code.toLowerCase() === wanted)?.code;
}

/** The code among the config's `languages` that serves the front matter's `lang`: `nl` serves `nl-BE`. */
export function closestLanguage(settings: Settings, typed: string): string | undefined {
  const primary = (code: string): string | undefined => code.toLowerCase().split(/[-_]/)[0];
  return (
    listedLanguage(settings, typed) ?? settings.languages.find(({ code }) => primary(code) === primary(typed))?.code
  );
}

/** The site path of a locale's home page. */
export function prefixOf(settings: Settings, language: string): string {
  const given = settings.languages.find(({ code }) => code === language)?.prefix;
  return given ?? (language === settings.language ? '' : `${language}/`);
}
