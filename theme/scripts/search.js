import { element, makeClosable } from './dom.js';

function formatDay(day) {
  try {
    return new Date(day).toLocaleDateString(document.documentElement.lang, { dateStyle: 'medium', timeZone: 'UTC' });
  } catch {
    return day;
  }
}

function hitElement({ href, title, day, summary }) {
  const date = day ? [' ', element('time', { dateTime: day }, formatDay(day))] : [];
  const text = element('span', { className: 'summary' }, summary ?? '');
  return element('li', {}, element('a', { href, dir: 'auto' }, element('strong', {}, title), ...date, text));
}

/** The words of a missing page's address, as a first guess at what the reader wanted. */
function wordsInPath() {
  const last = location.pathname.split('/').findLast(Boolean) ?? '';
  const decoded = new URLSearchParams(`name=${last}`).get('name');
  return decoded.replace(/\.\w+$/, '').replace(/[-_]+/g, ' ');
}

/** The search dialog. The engine and the index are fetched with the first query. */
export function setUpSearch() {
  const dialog = document.querySelector('dialog.search');
  if (!dialog) return;
  const { script, index, language, found, nothing, failed } = dialog.dataset;
  const [form, input, status, list] = ['form', 'input', '[role=status]', 'ul'].map((one) => dialog.querySelector(one));
  let engine;

  async function find(query) {
    if (query === '') return { message: '', hits: [] };
    try {
      engine ??= (await import(script)).createSearch(index);
      const { total, hits } = await engine(query, { language });
      return { message: total > 0 ? found.replace('{count}', total) : nothing, hits };
    } catch {
      engine = undefined;
      return { message: failed, hits: [] };
    }
  }

  async function update() {
    const typed = input.value;
    const { message, hits } = await find(typed.trim());
    if (typed !== input.value) return;
    status.textContent = message;
    list.replaceChildren(...hits.map(hitElement));
  }

  function open(guess) {
    dialog.showModal();
    if (guess && input.value === '') input.value = guess;
    input.select();
    update();
  }

  for (const button of document.querySelectorAll('[data-open-search]')) {
    button.addEventListener('click', () => open(button.dataset.openSearch === 'path' && wordsInPath()));
  }
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target.closest('input, textarea, select, [contenteditable], dialog[open]');
    if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    open();
  });
  input.addEventListener('input', update);
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    await update();
    list.querySelector('a')?.focus();
  });
  dialog.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    // In a search field, the first Escape would only clear the text.
    if (event.key === 'Escape') dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll('a')];
    stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
  });
  makeClosable(dialog);
}
