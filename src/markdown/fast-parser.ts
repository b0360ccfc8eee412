import type { Root } from 'mdast';

type FastParser = (markdown: string) => Root | undefined;

let loading: Promise<FastParser | undefined> | undefined;

/**
 * satteri, which gives the same tree as remark in a twentieth of the time. The parser answers nothing for a text that
 * it fails on, and there is no parser on a machine that cannot start its WebAssembly.
 */
export function loadFastParser(): Promise<FastParser | undefined> {
  return (loading ??= import('satteri').then(
    ({ markdownToMdast }) =>
      (markdown) => {
        try {
          return markdownToMdast(markdown, { features: { gfm: true, frontmatter: false }, position: true }) as Root;
        } catch {
          return undefined;
        }
      },
    () => undefined,
  ));
}
