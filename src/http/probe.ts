import { request, type HttpResponse } from './client.ts';

const timeout = 5000;

/** Asks once and follows no redirect. It gives nothing if no server answers. */
export function probe(url: string): Promise<HttpResponse | undefined> {
  return request(url, { timeout, follows: () => false }).catch(() => undefined);
}

/** Whether an `https:` URL has a valid certificate and a working server, which does not send visitors back to HTTP. */
export async function answersOnHttps(url: string): Promise<boolean> {
  const response = await probe(url);
  return response !== undefined && response.status < 500 && response.location?.protocol !== 'http:';
}
