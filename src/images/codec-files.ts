function filesOf(stem: string, wasmSuffix = ''): { script: string; wasm: string } {
  return { script: `node_modules/@jsquash/${stem}.js`, wasm: `node_modules/@jsquash/${stem}${wasmSuffix}.wasm` };
}

/** The bindings and the WebAssembly of each codec. */
export const codecFiles = {
  jpeg: filesOf('jpeg/codec/dec/mozjpeg_dec'),
  png: filesOf('png/codec/pkg/squoosh_png', '_bg'),
  webp: filesOf('webp/codec/dec/webp_dec'),
  resize: filesOf('resize/lib/resize/pkg/squoosh_resize', '_bg'),
  encoder: filesOf('webp/codec/enc/webp_enc_simd'),
};
