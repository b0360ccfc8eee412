import type { ReportProblem } from '../diagnostics/problem.ts';
import { folderOf } from '../urls/paths.ts';
import { placeOf } from './place.ts';
import type { Article } from './types.ts';

/** Holds back what lies in a folder that is held back: the notes in a bundle, and the posts of a draft section. */
export function inheritHolds(articles: readonly Article[], report: ReportProblem): Article[] {
  const isIndex = ({ file }: Article): boolean => /(^|\/)_?index\.[^/]+$/i.test(file.name);
  const heads = articles.filter(isIndex);
  const open = new Set(heads.filter(({ hold }) => !hold).map(({ file }) => folderOf(file.name)));
  const holders = new Map<string, Article>();
  for (const head of heads) {
    const folder = folderOf(head.file.name);
    // A translation that is still a draft does not hold the folder of its original.
    if (cascadesDraft(head) || (head.hold && folder !== '' && !open.has(folder))) holders.set(folder, head);
  }
  if (holders.size === 0) return [...articles];

  return articles.map((article) => {
    let folder = `${article.file.name}/`;
    while (!article.hold && folder !== '') {
      folder = folderOf(folder.slice(0, -1));
      const holder = holders.get(folder);
      if (!holder || holder === article || !reaches(holder, article)) continue;
      if (holder.kind === 'section' && !cascadesDraft(holder)) report(sectionWarning(holder));
      return { ...article, hold: 'draft' };
    }
    return article;
  });
}

function reaches(holder: Article, article: Article): boolean {
  if (holder.kind !== 'section') {
    return article.kind === 'page' && (holder.kind === 'post' || Object.keys(article.meta).length === 0);
  }
  // A section is also held back by keys that only switch off its own page.
  return (holder.meta.draft === true || cascadesDraft(holder)) && article.meta.draft !== false;
}

/** Hugo's `cascade: { draft: true }`. */
function cascadesDraft({ kind, meta }: Article): boolean {
  return kind === 'section' && (meta.cascade as { draft?: unknown } | null | undefined)?.draft === true;
}

function sectionWarning(section: Article): Parameters<ReportProblem>[0] {
  return {
    ...placeOf(section, 'draft'),
    code: 'draft-section',
    message: 'This section is a draft, so the posts and pages in its folder are held back too.',
    hint: 'Remove "draft" to publish them, or add "cascade: { draft: true }" to say that this is meant.',
  };
}
