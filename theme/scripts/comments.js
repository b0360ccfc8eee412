import { element } from './dom.js';
import { isDark, onModeChange } from './mode.js';

/** For each service: the attributes of its script, and how its frame learns that the mode has changed. */
const services = {
  giscus: {
    prepare: (settings) => Object.entries({ ...settings, theme: giscusTheme() }).map(asData),
    follow: (tell) => tell({ giscus: { setConfig: { theme: giscusTheme() } } }),
  },
  utterances: {
    prepare: (settings) => Object.entries({ ...settings, theme: utterancesTheme() }),
    follow: (tell) => tell({ type: 'set-theme', theme: utterancesTheme() }),
  },
  disqus: {
    prepare(settings) {
      window.disqus_config = function () {
        Object.assign(this.page, settings);
      };
      return [];
    },
    // It takes its colours from the page when it loads.
    follow: () => window.DISQUS?.reset({ reload: true, config: window.disqus_config }),
  },
};

const giscusTheme = () => (isDark() ? 'dark' : 'light');
const utterancesTheme = () => (isDark() ? 'github-dark' : 'github-light');
const asData = ([name, value]) => [`data-${name}`, value];

/** Loads the comments when the reader comes near them, or returns from signing in to write one. */
export function setUpComments() {
  const section = document.querySelector('[data-comments]');
  if (!section) return;
  const { service, script: src, settings } = JSON.parse(section.dataset.comments);
  const { prepare, follow } = services[service];
  const thread = section.lastElementChild;

  const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && load(), {
    rootMargin: '400px',
  });
  function load() {
    observer.disconnect();
    const script = element('script', { src, onerror: () => thread.replaceChildren(section.dataset.failed) });
    for (const [name, value] of prepare(settings)) script.setAttribute(name, value);
    thread.append(script);
    const tell = (message) => thread.querySelector('iframe')?.contentWindow.postMessage(message, new URL(src).origin);
    onModeChange(() => follow(tell));
  }
  if (new URLSearchParams(location.search).has(service)) load();
  else observer.observe(section);
}
