// These are CommonJS. The bundle gives their named exports to a static import, but not to `import()`.
export { fullFormats } from 'ajv-formats/dist/formats.js';
export { Ajv2019 } from 'ajv/dist/2019.js';
export { Ajv2020 } from 'ajv/dist/2020.js';
