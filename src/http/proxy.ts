/** `fetch`, but obeying `https_proxy`, `http_proxy` and `no_proxy`, which Node's own ignores. */
export async function fetchVia(url: URL, init: RequestInit): Promise<Response> {
  const proxy = await proxyFor(url);
  return proxy ? (await import('./proxy-agent.ts')).fetchThrough(proxy, url, init) : fetch(url, init);
}

/** By the runner's rules, which the calls to GitHub's API follow too. */
async function proxyFor(url: URL): Promise<string | undefined> {
  if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name))) return undefined;
  const { getProxyUrl } = await import('@actions/http-client');
  return getProxyUrl(url.href) || undefined;
}
