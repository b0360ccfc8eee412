/** The switch between light and dark. `base.html` restores the choice before the page is painted. */
export function setUpModeSwitch() {
  const button = document.querySelector('[data-switch-theme]');
  if (!button) return;
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = () => button.setAttribute('aria-pressed', isDark());
  show();
  system.addEventListener('change', show);
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    show();
    try {
      localStorage.setItem('theme', dataset.theme);
    } catch {
      // Where storage is blocked, the choice lasts for this page.
    }
  });
}
