const root = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');

/** Whether the page is dark, by the reader's choice or else the system's. */
export const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);

/** Calls a function each time that the page turns light or dark. */
export function onModeChange(listener) {
  let wasDark = isDark();
  const compare = () => {
    if (wasDark === isDark()) return;
    wasDark = !wasDark;
    listener();
  };
  system.addEventListener('change', compare);
  new MutationObserver(compare).observe(root, { attributeFilter: ['data-theme'] });
}

/** The switch between light and dark. `base.html` restores the choice before the page is painted. */
export function setUpModeSwitch() {
  const button = document.querySelector('[data-switch-theme]');
  if (!button) return;
  const show = () => button.setAttribute('aria-pressed', isDark());
  show();
  onModeChange(show);
  button.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    try {
      localStorage.setItem('theme', root.dataset.theme);
    } catch {
      // Where storage is blocked, the choice lasts for this page.
    }
  });
}
