import type { RenderState } from '../render-state.ts';
import { element, replace, type Found } from './element-index.ts';

/** Puts each table in a box that scrolls, and that a keyboard can reach. */
export function boxTables(tables: readonly Found[]): void {
  for (const table of tables) {
    replace(table, element('div', { className: ['table-box'], tabIndex: 0 }, table.node));
    // Markdown has no table without a header row, so authors leave its cells empty. Those head nothing.
    const head = table.node.children.find((child) => child.type === 'element');
    for (const cell of head?.children.flatMap((row) => (row.type === 'element' ? row.children : [])) ?? []) {
      if (cell.type === 'element' && cell.tagName === 'th' && cell.children.length === 0) cell.tagName = 'td';
    }
  }
}

/** Gives the boxes of a task list a name for screen readers. */
export function labelTasks(checkboxes: readonly Found[], state: RenderState): void {
  for (const { properties } of checkboxes.map(({ node }) => node)) {
    if (properties.type !== 'checkbox' || !properties.disabled) continue;
    properties.ariaLabel ??= state.slot({ kind: 'word', word: properties.checked ? 'task-done' : 'task-open' });
  }
}
