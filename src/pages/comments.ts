import type { CommentSettings } from '../config/comments.ts';
import type { Article, Site } from '../site/types.ts';
import { isPreview } from '../site/visibility/articles.ts';
import { urlOf } from '../urls/address.ts';

/** What `theme/scripts/comments.js` needs to load the thread of one page. */
export interface CommentThread {
  readonly service: keyof CommentSettings;
  readonly script: string;
  /** Under the service's own names. */
  readonly settings: Readonly<Record<string, string | undefined>>;
}

/** giscus answers any other language with an error page. */
const giscusLanguages =
  'ar be bg ca cs da de en eo es eu fa fr gsw he hu id it ja ko nl pl pt ro ru th tr uk uz vi'.split(' ');

/** The thread of a post, unless it says `comments: false`, or of a page that says `comments: true`. */
export function commentThreadOf(site: Site, article: Article): CommentThread | undefined {
  const { frontMatter, kind, file, meta, title } = article;
  const { giscus, utterances, disqus } = site.settings.comments ?? {};
  // A thread that began on a preview would make a draft's title public.
  if (!site.settings.comments || !(frontMatter.comments ?? kind === 'post') || isPreview(article)) return undefined;
  const url = urlOf(site.address, article.path);
  const id = site.memory.ids.get(file.source) ?? url;

  if (giscus) {
    const { repo, category, mapping = 'id', strict = mapping === 'id', reactionsEnabled = true } = giscus;
    const settings = {
      repo,
      'repo-id': giscus.repoId,
      category,
      'category-id': giscus.categoryId,
      ...(mapping === 'id' ? { mapping: 'specific', term: id } : { mapping }),
      strict: strict ? '1' : '0',
      'reactions-enabled': reactionsEnabled ? '1' : '0',
      'input-position': giscus.inputPosition,
      lang: giscusLanguage(article.language),
    };
    return { service: 'giscus', script: 'https://giscus.app/client.js', settings };
  }
  if (utterances) {
    const { repo, label, mapping = 'id' } = utterances;
    const settings = { repo, label, 'issue-term': mapping === 'id' ? id : mapping };
    return { service: 'utterances', script: 'https://utteranc.es/client.js', settings };
  }
  const own = (key: string): string | undefined =>
    typeof meta[key] === 'string' || typeof meta[key] === 'number' ? String(meta[key]) : undefined;
  const settings = { identifier: own('disqus_identifier') ?? id, url: own('disqus_url') ?? url, title };
  return disqus && { service: 'disqus', script: `https://${disqus.shortname}.disqus.com/embed.js`, settings };
}

function giscusLanguage(language: string): string {
  if (/^zh\b/i.test(language)) return /-(hant|tw|hk|mo)\b/i.test(language) ? 'zh-TW' : 'zh-CN';
  const code = language.toLowerCase().split('-', 1)[0]!;
  return giscusLanguages.includes(code) ? code : 'en';
}
