import { withoutPrompts } from '../../src/markdown/prompts.ts';
import { element } from './dom.js';

/** Gives each block of code a button that copies it. A page that is not on HTTPS has no clipboard. */
export function addCopyButtons() {
  if (!navigator.clipboard) return;
  for (const code of document.querySelectorAll('[data-copy] pre > code')) {
    const { copy, copied } = code.closest('[data-copy]').dataset;
    const button = element('button', { type: 'button', className: 'copy', ariaLive: 'polite' }, copy);
    const box = element('div', { className: 'code-box' });
    const pre = code.parentElement;
    pre.replaceWith(box);
    box.append(pre, button);
    button.addEventListener('click', async () => {
      try {
        await navigator.clipboard.writeText(withoutPrompts(code.textContent, pre.dataset.language));
        button.textContent = copied;
        setTimeout(() => (button.textContent = copy), 2000);
      } catch {
        getSelection().selectAllChildren(code);
      }
    });
  }
}
