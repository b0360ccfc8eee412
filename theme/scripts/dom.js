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
