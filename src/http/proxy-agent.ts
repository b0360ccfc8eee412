// An agent works only with the `fetch` of its own version of undici, and Node's may be any.
import { fetch, ProxyAgent } from 'undici';

const agents = new Map<string, ProxyAgent>();

/** Fetches through a proxy, and keeps the connection for the next request. */
export function fetchThrough(proxy: string, url: URL, init: RequestInit): Promise<Response> {
  // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
  const dispatcher = agents.get(proxy) ?? new ProxyAgent({ uri: proxy, proxyTunnel: false });
  agents.set(proxy, dispatcher);
  return fetch(url, { ...init, dispatcher } as Parameters<typeof fetch>[1]) as unknown as Promise<Response>;
}
