/** The locales to ask `Intl` for. English comes last, or an unknown language would get the machine's own. */
export function localesFor(language: string): string[] {
  try {
    return Intl.getCanonicalLocales([language.replaceAll('_', '-'), 'en']);
  } catch {
    return ['en'];
  }
}
