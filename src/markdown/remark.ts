import { remark } from 'remark';
import remarkGfm from 'remark-gfm';

/** remark with its own parser and GitHub's extensions. Most builds never need it, so it is imported on demand. */
export function createRemark(): ReturnType<typeof remark> {
  return remark().use(remarkGfm);
}
