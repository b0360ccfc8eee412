function filesOf(stem: string, wasmSuffix = ''): { script: string; wasm: string } {
  return { script: `node_modules/@jsquash/${stem}.js`, wasm: `node_modules/@jsquash/${stem}${wasmSuffix}.wasm` };
}

/** The bindings and the WebAssembly of each codec. */
export const codecFiles = {
  png: filesOf('png/codec/pkg/squoosh_png', '_bg'),
  webp: filesOf('webp/codec/dec/webp_dec'),
  encoder: filesOf('webp/codec/enc/webp_enc_simd'),
};

/** libjpeg-turbo, whose bindings are `jpeg.ts`. */
export const jpegFile = 'node_modules/@cwasm/jpeg-turbo/jpeg-turbo.wasm';
