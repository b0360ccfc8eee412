import type { Project } from './types.ts';

const mostNamed = 30;

/** Names the pages that only running the blog's code would make. */
export function noteCodePages(project: Project, files: readonly string[]): void {
  if (files.length === 0) return;
  const more = files.length > mostNamed ? `, and ${files.length - mostNamed} more` : '';
  project.note(
    files[0]!,
    files.length === 1
      ? 'This page is code, which is not run, so it is not built.'
      : `These pages are code, which is not run, so they are not built: ${files.slice(0, mostNamed).join(', ')}${more}.`,
    'To keep such a page, write it as a Markdown file of the same name.',
  );
}
