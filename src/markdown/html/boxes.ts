import type { RenderState } from '../render-state.ts';
import type { BodyWord } from '../types.ts';
import { classesOf, element, replace, type Found } from './element-index.ts';

/** Turns GitHub's `> [!NOTE]` quotes into alerts. */
export function makeAlerts(quotes: readonly Found[], state: RenderState): void {
  for (const { node } of quotes) {
    const paragraph = node.children.find((child) => child.type === 'element');
    const first = paragraph?.tagName === 'p' ? paragraph.children[0] : undefined;
    const marker =
      first?.type === 'text' && /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i.exec(first.value);
    if (!paragraph || !marker) continue;
    const second = paragraph.children[1];
    const breaks = second?.type === 'element' && second.tagName === 'br';
    if (!marker[2] && second && !breaks) continue;
    first.value = first.value.slice(marker[0].length);
    if (!first.value && breaks) Object.assign(second, { type: 'text', value: '' });

    const word = marker[1]!.toLowerCase() as BodyWord;
    const title = element('p', { className: ['alert-title'] }, state.slot({ kind: 'word', word }));
    // The title takes the place of the line break before the paragraph, so that no other node moves.
    const index = node.children.indexOf(paragraph);
    if (!first.value && !second) node.children[index] = title;
    else if (index > 0) node.children[0] = title;
    else paragraph.children.unshift(Object.assign(title, { tagName: 'strong' }));
    node.tagName = 'div';
    node.properties.className = ['alert', `alert-${word}`, ...classesOf(node)];
  }
}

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
