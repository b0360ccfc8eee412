import { element, stepOf } from './dom.js';

/** Turns each group of titled sections into tabs. Without this they follow each other, as they do in a feed. */
export function setUpTabs() {
  document.querySelectorAll('.tabs').forEach((group, number) => {
    const panels = [...group.querySelectorAll(':scope > .tab:has(> .tab-title)')];
    if (panels.length === 0) return;
    const tabs = panels.map((panel, index) => {
      const title = panel.querySelector('.tab-title');
      const tab = element('button', { type: 'button', id: `Tab-${number}-${index}` }, title.textContent);
      panel.id ||= `${tab.id}-panel`;
      tab.setAttribute('role', 'tab');
      tab.setAttribute('aria-controls', panel.id);
      panel.setAttribute('role', 'tabpanel');
      panel.setAttribute('aria-labelledby', tab.id);
      tab.addEventListener('click', () => select(index));
      // The browser sends this when a link or a search in the page leads into a hidden panel.
      panel.addEventListener('beforematch', () => select(index));
      return tab;
    });
    const select = (chosen) =>
      tabs.forEach((tab, index) => {
        tab.setAttribute('aria-selected', index === chosen);
        tab.tabIndex = panels[index].tabIndex = index === chosen ? 0 : -1;
        panels[index].hidden = index !== chosen && 'until-found';
      });

    const list = element('div', { className: 'tab-list' }, ...tabs);
    list.setAttribute('role', 'tablist');
    list.addEventListener('keydown', (event) => {
      const index = stepOf(event, tabs.indexOf(event.target), tabs.length);
      if (index === undefined) return;
      event.preventDefault();
      select(index);
      tabs[index].focus();
    });
    group.prepend(list);
    const linked = document.getElementById(new URLSearchParams(`id=${location.hash.slice(1)}`).get('id'));
    select(
      Math.max(
        0,
        panels.findIndex((panel) => panel.contains(linked)),
      ),
    );
  });
}
