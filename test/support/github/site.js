/** Pages behind its CDN, which ignores queries and request headers, and keeps a 404 like any other answer. */
export function createCdn() {
  const copies = new Map();
  const age = (name) => (copies.get(name).looksLeft-- <= 1 ? copies.delete(name) : false);
  return {
    /** The files at the origin. */
    files: {},
    /** Puts a site live. Each copy in the cache is still served `lag` times. */
    deploy(files, lag) {
      this.files = files;
      for (const copy of copies.values()) copy.looksLeft = lag;
      if (lag === 0) copies.clear();
    },
    /** The time between two runs counts as one look at each copy. */
    passTime: () => [...copies.keys()].forEach(age),
    read(name) {
      if (!copies.has(name)) copies.set(name, { body: this.files[name], looksLeft: Infinity });
      const { body } = copies.get(name);
      age(name);
      return body;
    },
  };
}

/** Answers a visitor. GitHub's default address for the repository leads to the site, wherever that is. */
export function serveSite(github, { headers, url }) {
  const { pages, cdn, repository } = github;
  const asked = headers.host + new URL(url, github.url).pathname;
  const within = (site) => (asked.startsWith(site) ? asked.slice(site.length) : undefined);
  const path = within((pages?.html_url ?? `${github.url}/site/`).replace(/^\w+:\/\//, ''));
  if (path === undefined) {
    const rest = pages && within(`${repository.toLowerCase().replace('/', '.github.io/')}/`);
    return rest === undefined ? notFound : { status: 301, headers: { location: pages.html_url + rest } };
  }
  if (pages?.public === false) {
    return { status: 302, headers: { location: `${github.url}/pages/auth?path=${encodeURIComponent(path)}` } };
  }
  const body = cdn.read(decodeURIComponent(path).replace(/(^|\/)$/, '$1index.html'));
  return body === undefined ? notFound : { body, headers: { 'cache-control': 'max-age=600' } };
}

const notFound = { status: 404, body: 'Not Found' };

export const siteRoutes = [
  [/^GET \/site\//, serveSite],
  [/^GET \/pages\/auth$/, () => ({ headers: { 'content-type': 'text/html' }, body: '<title>Sign in</title>' })],
];
