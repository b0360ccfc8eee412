import { post as markdown } from '../support/folders.js';

/** Every text of a post that is not public holds this word, and no other text does. */
export const privateWord = 'hush';

/** Numbers from 0 up to 1 that depend on the seed alone. */
function createRandom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A blog as its writer thinks of it, and the things that a writer does. `posts` are those that it starts with. */
export function createBlog(seed, posts = []) {
  const random = createRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let count = 0;
  const fresh = (prefix) => `${prefix}${(++count).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`;
  const sentence = () => Array.from({ length: 24 }, () => fresh('w'));
  const someDay = () => new Date(Date.UTC(2023, 0, 1 + Math.floor(random() * 500))).toISOString().slice(0, 10);
  const open = () => posts.filter(({ state }) => state === 'public');
  const categories = () => [...new Set(open().map(({ category }) => category))].filter(Boolean);
  const freedSlugs = [];
  const renamedFrom = [];

  const create = (changes) => {
    const slug = (random() < 0.3 && freedSlugs.pop()) || fresh('post-');
    const category = (random() < 0.7 && pick(categories())) || fresh('Topic-');
    const shape = pick(['plain', 'dated', 'bundle']);
    return {
      slug,
      category,
      shape,
      title: fresh('Title '),
      day: someDay(),
      words: sentence(),
      state: 'public',
      ...changes,
    };
  };
  const reword = (post) => (post.words = post.words.with(Math.floor(random() * post.words.length), fresh('w')));
  const rename = (post) => {
    freedSlugs.push(post.slug);
    post.slug = fresh('post-');
  };
  const change =
    (act, among = open) =>
    () => {
      const post = pick(among());
      return post && (act(post) ?? true);
    };

  const steps = {
    add: () => open().length < 7 && posts.push(create()),
    'add a draft': () => posts.push(create({ state: 'unwritten' })),
    'finish a draft': change(
      (post) => void (post.state = 'public'),
      () => (open().length < 7 ? posts.filter(({ state }) => state === 'unwritten') : []),
    ),
    'replace one of a series': () => {
      const last = open().find(({ week }) => week);
      const week = count++;
      if (last) posts.splice(posts.indexOf(last), 1);
      return posts.push(
        create({ week, title: `Week ${week}`, slug: `week-${week}`, shape: 'plain', words: ['See', 'the', 'video'] }),
      );
    },
    edit: change((post) => void (post.words = sentence())),
    retitle: change((post) => void Object.assign(post, { title: fresh('Title '), week: undefined })),
    rename: change((post) => void rename(post)),
    're-date': change((post) => void (post.day = someDay())),
    'rename, re-date and change a word': change(
      (post) => void [rename(post), reword(post), (post.day = someDay())],
      () => open().filter(({ words }) => words.length > 20),
    ),
    translate: change(
      (post) => void (post.translation = { title: fresh('Titel '), words: sentence() }),
      () => open().filter(({ shape, translation }) => shape === 'bundle' && !translation),
    ),
    withdraw: change((post) => void (post.state = pick(['draft', 'private', 'deleted']))),
    return: change(
      (post) => void (post.state = 'public'),
      () => (open().length < 9 ? posts.filter(({ state }) => ['draft', 'private', 'deleted'].includes(state)) : []),
    ),
    'rename a category': () => {
      const from = pick(categories());
      const back = renamedFrom.find((name) => !posts.some(({ category }) => category === name));
      const to = (random() < 0.3 && back) || fresh('Topic-');
      for (const post of posts) if (from && post.category === from) post.category = to;
      renamedFrom.push(from);
      return from && { from, to };
    },
  };

  return {
    posts,
    /** Does one thing, and gives its name and what came of it. */
    step() {
      for (;;) {
        const name = pick(Object.keys(steps));
        const result = steps[name]();
        if (result) return { name, result };
      }
    },
  };
}

/** The source file of a post, and that of its translation. */
export function sourcesOf({ shape, slug, day }) {
  if (shape === 'bundle') return [`_posts/${slug}/index.md`, `_posts/${slug}/index.de.md`];
  return [shape === 'dated' ? `_posts/${day}-${slug}.md` : `_posts/${slug}.md`];
}

/** The files that hold some posts. */
export function filesOf(posts) {
  const files = {};
  for (const post of posts.filter(({ state }) => state !== 'deleted')) {
    const { state, shape, slug, title, day, category, words, translation } = post;
    const [source, translated] = sourcesOf(post);
    const isOpen = state === 'public';
    const secret = `${privateWord}-${slug}`;
    const frontMatter = {
      date: day,
      categories: state === 'unwritten' ? secret : category,
      enclosure: shape === 'bundle' ? 'talk.ogg' : undefined,
      ...(!isOpen && { tags: secret, ...(state === 'private' ? { password: secret } : { draft: true }) }),
    };
    const body = (list) => `${list.join(' ')}.${isOpen ? '' : `\n\n![[${secret} scan.txt]]`}`;
    files[source] = markdown({ title: state === 'unwritten' ? secret : title, ...frontMatter }, body(words));
    if (translation)
      files[translated] = markdown({ title: translation.title, ...frontMatter }, body(translation.words));
    if (shape === 'bundle') files[`_posts/${slug}/talk.ogg`] = isOpen ? `talk ${(post.talk ??= slug)}` : secret;
    if (!isOpen) files[`_posts/files/${secret} scan.txt`] = secret;
  }
  return files;
}
