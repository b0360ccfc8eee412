import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'smol-toml';

const categories = 12;

/** The posts of rust-blog: each one's name, title, day and body. */
export function readPosts(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.md'));
  return names.sort().flatMap((name) => {
    const [, header, body] = /^\+\+\+\r?\n(.*?)^\+\+\+(.*)$/ms.exec(fs.readFileSync(path.join(folder, name), 'utf8'));
    const { title, path: address = '' } = parse(header);
    const day = /\d{4}\/\d\d\/\d\d/.exec(address)?.[0].replaceAll('/', '-');
    return day ? [{ name, title, day, body }] : [];
  });
}

/** Writes a site that both tools can build: the posts under plain YAML headers, as many times over as asked. */
export function writeBlog(folder, posts, copies) {
  fs.cpSync(path.join(import.meta.dirname, 'hugo'), folder, { recursive: true });
  for (let copy = 0; copy < copies; copy++) {
    posts.forEach(({ name, title, day, body }, index) => {
      const location = path.join(folder, 'content', copy === 0 ? '' : `copy-${copy}`, name);
      // Common words of prose and of code are changed, so that no cache can serve one copy from another.
      const text =
        copy === 0
          ? body
          : `${body.replace(/ (the|and|to|let|fn|use) (?![^[\n]*\])/g, ` $1 c${copy} `)}\n\nCopy ${copy}.\n`;
      const header = `title: ${JSON.stringify(title)}\ndate: ${day}\ncategories: [Topic ${(index % categories) + 1}]`;
      fs.mkdirSync(path.dirname(location), { recursive: true });
      fs.writeFileSync(location, `---\n${header}\n---${text}`);
    });
  }
}
