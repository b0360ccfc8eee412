import { choice, recordOf } from '../formats/collections.ts';
import { boolean, described, oneOf, refined, text, type Shape } from '../formats/shapes.ts';

/** What ties a thread to its post. All but `id` are the services' own mappings, for blogs that have threads already. */
export const commentMappings = ['id', 'pathname', 'url', 'title', 'og:title'] as const;

export type CommentMapping = (typeof commentMappings)[number];

export interface GiscusSettings {
  /** `owner/name`. */
  readonly repo: string;
  readonly repoId: string;
  readonly category?: string;
  readonly categoryId: string;
  readonly mapping?: CommentMapping;
  readonly strict?: boolean;
  readonly reactionsEnabled?: boolean;
  readonly inputPosition?: 'top' | 'bottom';
}

export interface UtterancesSettings {
  readonly repo: string;
  readonly mapping?: CommentMapping;
  readonly label?: string;
}

/** The config's `comments`, which names one service. */
export interface CommentSettings {
  readonly giscus?: GiscusSettings;
  readonly utterances?: UtterancesSettings;
  readonly disqus?: { readonly shortname: string };
}

const repo = described(
  refined(text, 'a repository', (typed, wrong) =>
    /^[\w-]+\/[\w.-]+$/.test(typed) ? typed : wrong('Write it as owner/name, such as octocat/blog.'),
  ),
  'The public repository that holds the threads, as `owner/name`.',
);

const mapping = described(oneOf(...commentMappings), "What ties a thread to its post. The default is the post's id.");

const giscus = recordOf<GiscusSettings, 'repo' | 'repoId' | 'categoryId'>(
  {
    repo,
    repoId: described(text, "The repository's id, which giscus.app shows."),
    category: described(text, 'The discussion category to search for threads.'),
    categoryId: described(text, 'The id of the category for new threads, which giscus.app shows.'),
    mapping,
    strict: described(boolean, 'Whether a thread must match exactly. The default is true for the mapping `id`.'),
    reactionsEnabled: described(boolean, 'Whether readers can react to the post.'),
    inputPosition: described(oneOf('top', 'bottom'), 'Where the box for a new comment is.'),
  },
  { required: ['repo', 'repoId', 'categoryId'], mistaken: { reactions: 'reactions-enabled' } },
);

const utterances = recordOf<UtterancesSettings, 'repo'>(
  { repo, mapping, label: described(text, 'The label that new issues get.') },
  { required: ['repo'], mistaken: { issueterm: 'mapping' } },
);

// It becomes part of a host name.
const shortname = refined(text, 'a Disqus shortname', (typed, wrong) =>
  /^[a-z\d][\w-]*$/i.test(typed) ? typed : wrong('Write only the "name" of name.disqus.com.'),
);
const disqusMap = recordOf<{ shortname: string }, 'shortname'>({ shortname }, { required: ['shortname'] });
const disqusText = refined(shortname, 'a Disqus shortname', (typed) => ({ shortname: typed }));

export const comments: Shape<CommentSettings> = refined(
  recordOf<CommentSettings>({
    giscus: described(giscus, 'Threads in GitHub Discussions.'),
    utterances: described(utterances, 'Threads in GitHub issues.'),
    disqus: described(
      choice('a shortname', [disqusText, disqusMap], (tree) => (tree.kind === 'map' ? disqusMap : disqusText)),
      'Threads at Disqus, by the shortname of the site.',
    ),
  }),
  'the settings of one service',
  (services, wrong) =>
    Object.keys(services).length > 1 ? wrong(`Keep only one of ${Object.keys(services).join(' and ')}.`) : services,
);
