/** Marks the section being read in the table of contents. */
export function followHeadings() {
  const entries = [...document.querySelectorAll('.contents a')]
    .map((link) => ({ link, heading: document.getElementById(link.getAttribute('href').slice(1)) }))
    .filter(({ heading }) => heading);
  if (entries.length === 0) return;
  let current;
  const mark = () => {
    current?.removeAttribute('aria-current');
    current = entries.findLast(({ heading }) => heading.getBoundingClientRect().top < innerHeight / 4)?.link;
    current?.setAttribute('aria-current', 'true');
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}
