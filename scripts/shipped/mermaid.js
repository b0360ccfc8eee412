import fs from 'node:fs';
import path from 'node:path';

const folder = path.join(import.meta.dirname, '..', '..', 'node_modules', '@mermaid-js', 'tiny');

/** The file that src/markdown/mermaid-file.ts names, and its licence. */
export default async function shipMermaid(dist) {
  for (const file of ['LICENSE', 'dist/mermaid.tiny.js']) {
    const target = path.join(dist, 'vendor', '@mermaid-js', 'tiny', file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, fs.readFileSync(path.join(folder, file)));
  }
}
