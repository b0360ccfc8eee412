import type { ExtraList, ListedPost } from './types.ts';
import { sitePath } from './values.ts';

/** Sorts posts into lists, each post into all that `listsOf` names for it. */
export function groupIntoLists<Post extends ListedPost>(
  posts: readonly Post[],
  listsOf: (post: Post) => readonly Omit<ExtraList<Post>, 'posts'>[],
): ExtraList<Post>[] {
  const lists = new Map<string, ExtraList<Post> & { posts: Post[] }>();
  for (const post of posts) {
    for (const list of listsOf(post)) {
      if (!lists.has(list.path)) lists.set(list.path, { ...list, posts: [] });
      const members = lists.get(list.path)!.posts;
      if (members.at(-1) !== post) members.push(post);
    }
  }
  return [...lists.values()];
}

/** The lists of years, months and days, at patterns with `:year`, `:month` and `:day`. */
export function dateArchives<Post extends ListedPost>(
  posts: readonly Post[],
  patterns: readonly string[],
): ExtraList<Post>[] {
  return groupIntoLists(posts, ({ frontMatter }) => {
    const [year, month, day] = frontMatter.date!.day.split('-') as [string, string, string];
    return patterns.map((pattern) => ({
      path: sitePath(pattern.replaceAll(':year', year).replaceAll(':month', month).replaceAll(':day', day)),
      title: [year, month, day].slice(0, pattern.includes(':day') ? 3 : pattern.includes(':month') ? 2 : 1).join('-'),
    }));
  });
}
