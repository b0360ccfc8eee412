import type { ProxyAgent } from 'undici';

const agents = new Map<string, ProxyAgent>();

/** `fetch`, but obeying `https_proxy`, `http_proxy` and `no_proxy`, which Node's own ignores. */
export async function fetchVia(url: URL, init: RequestInit): Promise<Response> {
  const proxy = await proxyFor(url);
  if (!proxy) return fetch(url, init);
  // An agent works only with the `fetch` of its own version of undici.
  const undici = await import('undici');
  // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
  const dispatcher = agents.get(proxy) ?? new undici.ProxyAgent({ uri: proxy, proxyTunnel: false });
  agents.set(proxy, dispatcher);
  return undici.fetch(url, { ...init, dispatcher } as Parameters<
    typeof undici.fetch
  >[1]) as unknown as Promise<Response>;
}

/** By the runner's rules, which the calls to GitHub's API follow too. */
async function proxyFor(url: URL): Promise<string | undefined> {
  if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name))) return undefined;
  const { getProxyUrl } = await import('@actions/http-client');
  return getProxyUrl(url.href) || undefined;
}
