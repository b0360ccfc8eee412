/**
 * Does some parsing with V8 kept from optimising the parser's WebAssembly. That would cost as much as parsing 5,000 posts
 * gains by it, on four threads that crowd out the build's own. The picture codecs start later, and are optimised.
 */
export async function atFirstTier<Result>(work: () => Promise<Result>): Promise<Result> {
  // V8 prints an error for a flag that it does not know. These are known in Node 20 to 24.
  if (parseInt(process.versions.node) > 24) return work();
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  try {
    return await work();
  } finally {
    setFlagsFromString('--wasm-dynamic-tiering --wasm-tier-up');
  }
}
