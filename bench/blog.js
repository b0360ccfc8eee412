import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'smol-toml';

const categories = 12;

/** The posts of rust-blog: each one's name, title, day and body. */
export function readPosts(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.md'));
  return names.sort().flatMap((name) => {
    const [, toml, body] = /^\+\+\+\r?\n(.*?)^\+\+\+(.*)$/ms.exec(fs.readFileSync(path.join(folder, name), 'utf8'));
    const { title, path: address = '' } = parse(toml);
    const day = /\d{4}\/\d\d\/\d\d/.exec(address)?.[0].replaceAll('/', '-');
    return day ? [{ name, title, day, body }] : [];
  });
}

/** The posts ten times over. Common words of prose and of code are changed, so that no cache serves one from another. */
export function tenfold(posts) {
  const copyOf = (copy) =>
    posts.map(({ name, body, ...rest }) => ({
      ...rest,
      name: `copy-${copy}/${name}`,
      body: `${body.replace(/ (the|and|to|let|fn|use) (?![^[\n]*\])/g, ` $1 c${copy} `)}\n\nCopy ${copy}.\n`,
    }));
  return [...posts, ...[1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap(copyOf)];
}

/** Each post as the files of a site, under plain YAML front matter. */
export function contentOf(posts, nameOf = ({ name }) => `content/${name}`) {
  return Object.fromEntries(
    posts.map((post, index) => {
      const { title, day, body } = post;
      const keys = `title: ${JSON.stringify(title)}\ndate: ${day}\ncategories: [Topic ${(index % categories) + 1}]`;
      return [nameOf(post, index), `---\n${keys}\n---${body}`];
    }),
  );
}

/** The posts as a Jekyll blog has them: dated by their names, and with Liquid's braces in code kept from Liquid. */
export function jekyllBlogOf(posts) {
  const guarded = posts.map((post) => ({ ...post, body: post.body.replace(/\{[{%]/g, '{% raw %}$&{% endraw %}') }));
  return {
    '_config.yml': 'title: Benchmark\npermalink: pretty\n',
    ...contentOf(
      guarded,
      ({ day, name }) => `_posts/${day}-${name.replace(/(\/index)?\.md$/, '').replace(/\W+/g, '-')}.md`,
    ),
  };
}

/** Writes files by their paths, over copies of some folders of bench/. */
export function writeSite(folder, files, templates = []) {
  for (const name of templates) fs.cpSync(path.join(import.meta.dirname, name), folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
