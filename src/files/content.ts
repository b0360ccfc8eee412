import type { Content } from './types.ts';

/** Whether content is a file to copy. `'copy' in content` would not do, as a Buffer has a method of that name. */
export function isCopy(content: Content): content is { readonly copy: string } {
  return typeof content !== 'string' && !ArrayBuffer.isView(content);
}
