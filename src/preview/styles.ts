const mostViews = 5;

const chosenPanel = Array.from(
  { length: mostViews },
  (_, index) => `.tabs:has(label:nth-child(${index + 1}) :checked) + .stage > :nth-child(${index + 1})`,
).join(',\n');

/** The document around the pages. A frame takes its `prefers-color-scheme` from the `color-scheme` here. */
export const shellStyles = `
:root {
  color-scheme: light dark;
  --paper: light-dark(#fff, #1c1f24);
  --desk: light-dark(#eceef1, #0f1114);
  --line: light-dark(#d5d9df, #383d45);
  --ink: light-dark(#1b1f24, #e9ebee);
  --muted: light-dark(#555d68, #a5adb8);
  --accent: light-dark(#0b5cad, #8dbdff);
  --tint: light-dark(#eef5fd, #1f2a3a);
}
:root:has([name=mode][value=Light]:checked) { color-scheme: light }
:root:has([name=mode][value=Dark]:checked) { color-scheme: dark }
* { box-sizing: border-box }
body { display: grid; grid-template: 100dvh / 19rem minmax(0, 1fr); margin: 0; background: var(--desk);
  color: var(--ink); font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0 0 1rem; font-size: 1.15rem; line-height: 1.3 }
h1 small, h2 { display: block; color: var(--muted); font-size: .75rem; font-weight: 600 }
h1 small { letter-spacing: .06em; text-transform: uppercase }
h2 { margin: .9rem 0 .2rem }
p, ul { margin: .3rem 0; padding: 0; list-style: none }
li { margin: .3rem 0 }
code { color: var(--muted); font: .75rem/1.4 ui-monospace, Menlo, Consolas, monospace }
li code { display: block }
label { position: relative; cursor: pointer }
input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: inherit }
label:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: -2px }
.aside { color: var(--muted) }
.error { color: light-dark(#b3202c, #ff9c9a) }
.warning { color: light-dark(#8a4b00, #f0b673) }

aside { padding: 1rem; overflow-y: auto; border-right: 1px solid var(--line); background: var(--paper) }
aside > .aside { margin-top: 1.5rem; font-size: .75rem }
.choice { margin: .25rem -.5rem; border: 1px solid transparent; border-radius: 8px }
.choice:hover { border-color: var(--line) }
.choice:has(:checked) { border-color: var(--accent); background: var(--tint) }
.choice label { display: block; padding: .5rem .65rem; border-radius: 8px }
.choice label b { display: block }
.badges { display: flex; flex-wrap: wrap; gap: .3rem; margin-top: .3rem; color: var(--accent); font-size: .75rem }
.badges span { padding: 0 .5em; border: 1px solid; border-radius: 1em }
.facts { display: none; padding: 0 .65rem .4rem; font-size: .8125rem }
.choice:has(:checked) .facts { display: block }

main { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto }
section { display: none; grid-area: 1 / 1 / 3 / 3; flex-direction: column; min-height: 0 }
.tabs, .switches { display: flex; align-items: center; gap: .6rem; min-height: 3.25rem; padding: .5rem .75rem }
.tabs { border-bottom: 1px solid var(--line); background: var(--paper) }
.switches { z-index: 1; grid-area: 1 / 2 }
.switch { display: flex; flex-wrap: wrap; padding: 2px; border-radius: 8px; background: var(--desk) }
.switch label { padding: .3rem .65rem; border: 1px solid transparent; border-radius: 6px; color: var(--muted) }
.switch label:has(:checked) { border-color: var(--muted); background: var(--paper); color: var(--ink) }
.stage { display: flex; flex: 1; justify-content: center; min-height: 0 }
.panel { display: none; width: 100%; border: 0 }
iframe.panel { background: Canvas }
div.panel { padding: 3rem 1rem; overflow-y: auto }
${chosenPanel} { display: block }
body:has([name=width][value=Phone]:checked) .panel { max-width: 390px; margin-block: 1rem; border-radius: 14px;
  box-shadow: 0 0 0 1px var(--line), 0 4px 20px #0002 }
.absent { margin: 4rem 1rem; font-size: 1rem }

.card, .card + .aside { max-width: 32rem; margin: 0 auto 1rem }
.card { display: flex; overflow: hidden; border: 1px solid var(--line); border-radius: 12px; background: var(--paper) }
.card img { flex: none; width: 7rem; object-fit: cover }
.card.large { display: block }
.card.large img { display: block; width: 100%; aspect-ratio: 1.91 }
.card div { padding: .75rem 1rem }
.card b { display: block; font-size: 1rem }
.card small, .card p { color: var(--muted) }

@media (max-width: 66rem) {
  main { display: flex; flex-direction: column }
  section { flex: 1 }
  .switches { min-height: 0; padding-bottom: 0; background: var(--paper) }
}
@media (max-width: 46rem) {
  body { grid-template: auto 100dvh / minmax(0, 1fr) }
  aside { border-right: 0; border-bottom: 1px solid var(--line) }
  .switch label { padding-inline: .4rem; font-size: .8125rem }
}
`;

/** The frames that have no theme: a feed reader's, and the one with the changes. */
export const readerStyles = `
:root { color-scheme: light dark; --muted: light-dark(#555d68, #a5adb8); --panel: light-dark(#f2f3f5, #24282e) }
body { max-width: 42rem; margin: 0 auto; padding: 2rem 1.25rem; background: light-dark(#fff, #16181b);
  font: 1rem/1.65 system-ui, sans-serif; overflow-wrap: break-word }
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25 }
img, svg { max-width: 100%; height: auto }
pre, .pre { padding: .75rem; background: var(--panel); font: .85rem/1.5 ui-monospace, Menlo, Consolas, monospace;
  white-space: pre-wrap }
blockquote, .blockquote { margin-inline: 0; padding-inline-start: 1rem; border-inline-start: 3px solid #8886 }
table { border-collapse: collapse }
td, th { padding: .25rem .6rem; border: 1px solid #8886 }
.byline { margin: .5rem 0 1.5rem; color: var(--muted); font-size: .875rem }
.p, .pre, .blockquote, .h1, .h2, .h3, .h4, .h5, .h6 { margin-block: .9rem }
.h1, .h2 { font-size: 1.3rem; font-weight: 700 }
.h3, .h4, .h5, .h6 { font-size: 1.1rem; font-weight: 700 }
.li { display: list-item; margin: .3rem 0; margin-inline-start: 1.5rem }
.tr { padding: .25rem 0; border-bottom: 1px solid #8886 }
.details { padding: .1rem 1rem; border-radius: 8px; background: var(--panel); font-size: .9rem }
.details .p { margin-block: .5rem }
.gap { display: flex; align-items: center; gap: 1rem; margin: 1.5rem 0; color: var(--muted); font-size: .8125rem }
.gap::before, .gap::after { content: ''; flex: 1; border-top: 1px dashed #8888 }
.changed del, .byline del { background: light-dark(#ffdcdc, #5a2226); color: light-dark(#82121b, #ffd0d0) }
.changed ins, .byline ins { border-bottom: 2px solid; background: light-dark(#d2f5d9, #17482a);
  color: light-dark(#0d4f21, #c5f5d0); text-decoration: none }
`;
