// Loaded into the action's process, so that a test that forgets its site URL fails and asks no real host.
const { fetch } = globalThis;

globalThis.fetch = (url, options) =>
  new URL(url).hostname === '127.0.0.1'
    ? fetch(url, options)
    : Promise.reject(new Error(`A test may not fetch ${url}`));
