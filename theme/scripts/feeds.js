/** Makes each button beside a feed copy its whole URL. A page that is not on HTTPS has no clipboard. */
export function setUpFeedButtons() {
  for (const button of document.querySelectorAll('[data-copy-url]')) {
    const { copyUrl, copied } = button.dataset;
    const label = button.textContent;
    if (!navigator.clipboard) button.remove();
    button.addEventListener('click', async () => {
      await navigator.clipboard.writeText(new URL(copyUrl, location.href).href);
      button.textContent = copied;
      setTimeout(() => (button.textContent = label), 2000);
    });
  }
}
