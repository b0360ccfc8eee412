/** Makes an element. Strings among its children stay text. */
export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** Lets a dialog be closed by its button and by a click beside it. Escape works already. */
export function makeClosable(dialog) {
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || target.closest('[data-close]')) dialog.close();
  });
}

/** Where an arrow key, Home or End leads in a row of `count` things, which may run from the right. */
export function stepOf({ key, currentTarget }, index, count) {
  const forward = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1;
  const next = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[key];
  return next === undefined ? undefined : (next + count) % count;
}
