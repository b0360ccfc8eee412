/* global siteSettings -- src/pages/assets.ts puts it in front of this script. */
import { element } from './dom.js';
import { isDark, onModeChange } from './mode.js';

/** A diagram shrinks to fit the column only this far, and then scrolls, so that its text stays readable. */
const leastScale = 0.55;

/** Draws each `mermaid` block in place of its source, which stays where it cannot be drawn. */
export async function drawDiagrams() {
  const blocks = [...document.querySelectorAll('pre[data-language="mermaid"]')];
  if (blocks.length === 0 || !siteSettings.diagramScript) return;
  const diagrams = blocks.map((pre) => ({ text: pre.textContent, shown: pre.closest('.code-box') ?? pre }));
  const mermaid = (await import(siteSettings.diagramScript)).default;
  let count = 0;

  async function draw() {
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      theme: isDark() ? 'dark' : 'default',
      fontFamily: getComputedStyle(document.body).fontFamily,
    });
    for (const diagram of diagrams) {
      const { svg } = await mermaid.render(`Diagram-${++count}`, diagram.text).catch(() => ({}));
      if (!svg) continue;
      const box = element('div', { className: 'diagram', tabIndex: 0, innerHTML: svg });
      const picture = box.querySelector('svg');
      picture.style.minWidth = `${picture.viewBox.baseVal.width * leastScale}px`;
      diagram.shown.replaceWith(box);
      diagram.shown = box;
    }
  }

  let drawn = draw();
  onModeChange(() => (drawn = drawn.then(draw)));
}
