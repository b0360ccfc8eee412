import { element, makeClosable, stepOf } from './dom.js';

const swipe = 50;
/** A picture that is no wider and no higher than this is an icon. */
const iconSize = 96;
const pictureName = /\.(avif|gif|jpe?g|png|svg|webp)$/i;

/** A picture that is a link or a button keeps its job, unless it links to a larger picture in the site. */
function isViewable(image) {
  const control = image.closest('a, button, summary, label');
  if (control) return control.origin === location.origin && pictureName.test(control.pathname);
  const sides = ['width', 'height'].map((side) => Number(image.getAttribute(side))).filter(Boolean);
  return !image.useMap && (sides.length === 0 || sides.some((side) => side > iconSize));
}

/** What a reader clicks to open a picture. One that has no alt text is decoration, and gets no stop for the keyboard. */
function openerOf(image) {
  const link = image.closest('a');
  image.dataset.viewable = '';
  if (link || !image.alt) return link ?? image;
  image.tabIndex = 0;
  image.setAttribute('role', 'button');
  image.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    image.click();
  });
  return image;
}

function enlarged({ image, opener }) {
  const src = opener.href || (image.closest('picture') && image.currentSrc) || image.src;
  const srcset = src === image.src ? image.srcset : '';
  const widest = Math.max(0, ...[...srcset.matchAll(/ (\d+)w\b/g)].map((size) => size[1]));
  return element('img', { alt: image.alt, sizes: `min(100vw, ${widest}px)`, srcset, src });
}

/** Opens the pictures of a text or a gallery in a viewer, with arrow keys, buttons and swipes to move between them. */
export function setUpViewer() {
  const viewer = document.querySelector('dialog.viewer');
  if (!viewer) return;
  const forward = getComputedStyle(viewer).direction === 'rtl' ? -1 : 1;
  let pictures = [];
  let shown = 0;
  let touched = 0;

  const show = (index) => {
    shown = (index + pictures.length) % pictures.length;
    const { image } = pictures[shown];
    viewer.querySelector('.viewer-picture').replaceChildren(enlarged(pictures[shown]));
    const caption = image.closest('figure')?.querySelector('figcaption')?.textContent ?? image.alt;
    const place = pictures.length > 1 && `${shown + 1}/${pictures.length}`;
    viewer.querySelector('[role=status]').textContent = [caption, place].filter(Boolean).join(' · ');
    viewer.classList.toggle('single', !place);
  };

  for (const selector of ['.prose img', '.gallery:not(.prose *) img']) {
    const images = [...document.querySelectorAll(selector)].filter(isViewable);
    const group = images.map((image) => ({ image, opener: openerOf(image) }));
    group.forEach(({ opener }, index) =>
      opener.addEventListener('click', (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        pictures = group;
        show(index);
        viewer.showModal();
      }),
    );
  }
  for (const button of viewer.querySelectorAll('[data-step]')) {
    button.addEventListener('click', () => show(shown + Number(button.dataset.step)));
  }
  viewer.addEventListener('keydown', (event) => {
    const index = stepOf(event, shown, pictures.length);
    if (index !== undefined) show(index);
  });
  viewer.addEventListener('touchstart', ({ touches }) => (touched = touches[0].clientX), { passive: true });
  viewer.addEventListener('touchend', ({ changedTouches }) => {
    const distance = touched - changedTouches[0].clientX;
    if (Math.abs(distance) > swipe && visualViewport.scale === 1) show(shown + Math.sign(distance) * forward);
  });
  viewer.addEventListener('close', () => pictures[shown].opener.focus());
  makeClosable(viewer);
}
