import { isDistinctive, looseName, pairsOf, shareIn, slugIn } from '../../ledger/likeness.ts';
import type { OldPage } from '../../ledger/types.ts';
import { wordsOf } from '../published.ts';
import type { Article } from '../types.ts';
import { isBlogWord, looksLikeList } from './lists.ts';
import { indexBy, loosePath, onlyOf, segmentsOf } from './paths.ts';

export interface ArticleMatcher {
  /** The article whose path differs from an old one only in spelling. */
  readonly byPath: (path: string) => Article | undefined;
  /** The article that an old page showed, going by its name, date, title and text. */
  readonly byContent: (path: string, page: OldPage | undefined) => Article | undefined;
}

const aDay = 86_400_000;

/** Finds the post or page that stands for an address of the old site. In doubt it finds none. */
export function createArticleMatcher(articles: readonly Article[]): ArticleMatcher {
  const paths = indexBy(articles, ({ path, frontMatter }) => [path, ...frontMatter.aliases].map(loosePath));
  const slugs = indexBy(articles, ({ path, file, title }) => [slugIn(path), slugIn(file.name), looseName(title)]);
  const titles = indexBy(articles, ({ title }) => [looseName(title)]);
  slugs.delete('');
  titles.delete('');

  const byContent = (path: string, page: OldPage | undefined): Article | undefined => {
    const named = slugs.get(slugIn(path)) ?? [];
    const titled = page?.titles.flatMap((title) => titles.get(looseName(title)) ?? []) ?? [];
    const candidates = new Set([...named, ...(looksLikeList(path) ? [] : titled)]);
    if (candidates.size === 0) return undefined;

    const shown = pairsOf(page?.text ?? '');
    const scored = [...candidates].map((article) => {
      const own = pairsOf(wordsOf(article));
      const share = shareIn(own, shown);
      const [hasName, hasTitle, hasDate] = [
        named.includes(article),
        titled.includes(article),
        datesAgree(path, article),
      ];
      const hasText = isDistinctive(own) ? share >= 0.5 : hasTitle && own.size > 0 && share >= 0.8;
      // With no page to read, the name must do, unless the folder belongs to something else, such as a manual.
      const backsName = hasTitle || hasDate || (!isDistinctive(shown) && isInOwnFolder(path, article));
      const isMatch = hasText || (hasName && hasDate !== false && backsName);
      return { article, score: isMatch ? share + Number(hasName) + Number(hasTitle) + Number(hasDate === true) : 0 };
    });
    const best = Math.max(...scored.map(({ score }) => score));
    return best > 0 ? onlyOf(scored.filter(({ score }) => score === best))?.article : undefined;
  };
  return { byPath: (path) => onlyOf(paths.get(loosePath(path))), byContent };
}

/** Whether the date in an address is the article's in some time zone, or nothing if either has none. */
function datesAgree(path: string, { date }: Article): boolean | undefined {
  const [, year, month, day] = /(?:^|\/)((?:19|20)\d\d)[/-](?:(\d\d?)[/-](?:(\d\d?)[/-])?)?/.exec(path) ?? [];
  if (!year || !date) return undefined;
  const written = [year, month?.padStart(2, '0'), day?.padStart(2, '0')].filter(Boolean).join('-');
  const noon = Date.parse(`${date.day}T12:00Z`);
  return [0, -aDay, aDay].some((shift) => new Date(noon + shift).toISOString().startsWith(written));
}

function isInOwnFolder(path: string, { path: ownPath, file, frontMatter }: Article): boolean {
  const own = new Set([...ownPath.split('/'), ...file.source.split('/'), ...frontMatter.categories].map(looseName));
  const folders = segmentsOf(path).slice(0, -1).map(looseName);
  return folders.every((folder) => own.has(folder) || isBlogWord(folder) || /^(pages?|p|archives?)$/.test(folder));
}
