import { element, makeClosable } from './dom.js';

const swipe = 50;

/** Opens a gallery's pictures in a viewer, with arrow keys, buttons and swipes to move between them. */
export function setUpGallery() {
  const viewer = document.querySelector('dialog.viewer');
  const links = [...document.querySelectorAll('.gallery:not(.prose *) a')];
  if (!viewer) return;
  const forward = getComputedStyle(viewer).direction === 'rtl' ? -1 : 1;
  let shown = 0;
  let touched = 0;

  const show = (index) => {
    shown = (index + links.length) % links.length;
    const { alt, srcset } = links[shown].querySelector('img');
    const picture = element('img', { alt, sizes: '100vw', srcset, src: links[shown].href });
    viewer.querySelector('.viewer-picture').replaceChildren(picture);
    viewer.querySelector('[role=status]').textContent = `${alt} · ${shown + 1}/${links.length}`;
  };

  links.forEach((link, index) =>
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      show(index);
      viewer.showModal();
    }),
  );
  for (const button of viewer.querySelectorAll('[data-step]')) {
    button.addEventListener('click', () => show(shown + Number(button.dataset.step)));
  }
  viewer.addEventListener('keydown', ({ key }) => {
    const index = { ArrowRight: shown + forward, ArrowLeft: shown - forward, Home: 0, End: -1 }[key];
    if (index !== undefined) show(index);
  });
  viewer.addEventListener('touchstart', ({ touches }) => (touched = touches[0].clientX), { passive: true });
  viewer.addEventListener('touchend', ({ changedTouches }) => {
    const distance = touched - changedTouches[0].clientX;
    if (Math.abs(distance) > swipe && visualViewport.scale === 1) show(shown + Math.sign(distance) * forward);
  });
  viewer.addEventListener('close', () => links[shown].focus());
  makeClosable(viewer);
}
