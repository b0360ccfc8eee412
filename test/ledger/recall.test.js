import fc from 'fast-check';
import { createPublisher, item, renamed } from './publisher.js';

const site = 'https://example.org/blog/';

async function publishAll(...lists) {
  const publish = createPublisher();
  let last;
  for (const list of lists) last = await publish(list);
  return last;
}

describe('a first run', () => {
  test('makes ids from URLs and front matter ids, and announces nothing', async () => {
    const run = await publishAll([item('é'), item('b', { givenId: 'no 7' }), item('c', { givenId: 'urn:isbn:1' })]);
    expect(['é', 'b', 'c'].map(run.idOf)).toEqual([`${site}%C3%A9/`, `${site}#id=no%207`, 'urn:isbn:1']);
    expect(run.added.size).toBe(0);
  });

  test('ignores a front matter id that two posts have', async () => {
    const run = await publishAll([item('a', { givenId: 'x' }), item('b', { givenId: 'x' })]);
    expect(['a', 'b'].map(run.idOf)).toEqual([`${site}a/`, `${site}b/`]);
  });
});

describe('a post keeps its id', () => {
  const rewritten = { title: 'Other', day: '2020-01-01', fingerprint: 'other' };

  test.each([
    ['its source alone', {}, { ...rewritten, path: 'z/' }],
    ['its URL alone', {}, { ...rewritten, source: 'content/z.md' }],
    ['its body alone', {}, { ...rewritten, ...renamed('z'), fingerprint: 'body-a' }],
    ['its title and day alone', {}, { ...renamed('z'), fingerprint: 'other' }],
    ['an alias alone', {}, { ...rewritten, ...renamed('z'), aliases: ['a/'] }],
    ['its front matter id alone', { givenId: 'x' }, { ...rewritten, ...renamed('z'), givenId: 'x' }],
    ['its source when a front matter id is added', {}, { givenId: 'x' }],
    ['its source when its front matter id changes', { givenId: 'x' }, { givenId: 'y' }],
    ['its source when its front matter id is removed', { givenId: 'x' }, {}],
  ])('by %s', async (_, before, after) => {
    const publish = createPublisher();
    const first = await publish([item('a', before), item('other')]);
    const second = await publish([item('a', after), item('other')]);
    expect(second.ids.get(item('a', after).source)).toBe(first.idOf('a'));
    expect([second.added.size, second.before]).toEqual([0, { posts: 2, removed: 0 }]);
  });

  test('when a new post takes its old name in the same publish', async () => {
    const run = await publishAll([item('a')], [item('a', renamed('b')), item('new', renamed('a'))]);
    expect(['b', 'a'].map(run.idOf)).toEqual([`${site}a/`, `${site}a/#2`]);
    expect([...run.added]).toEqual(['content/a.md']);
    expect(run.formerOf('b')).toEqual([]);
  });

  test.each([
    ['different bodies', {}],
    ['the same body', { fingerprint: 'same' }],
    ['no bodies', { fingerprint: '' }],
  ])('when it swaps names with another, with %s', async (_, body) => {
    const swapped = [item('a', { ...body, ...renamed('b') }), item('b', { ...body, ...renamed('a') })];
    const run = await publishAll([item('a', body), item('b', body)], swapped);
    expect(['a', 'b'].map(run.idOf)).toEqual([`${site}b/`, `${site}a/`]);
  });

  test('when it is copied, front matter id and all', async () => {
    const original = item('b', { givenId: 'x' });
    const run = await publishAll([original], [{ ...original, ...renamed('a') }, original]);
    expect(['a', 'b'].map(run.idOf)).toEqual([`${site}a/`, `${site}#id=x`]);
  });

  test('when it is a page for a while', async () => {
    const run = await publishAll([item('a')], [item('a', { kind: 'page', path: 'p/' })], [item('a', { path: 'q/' })]);
    expect([run.idOf('a'), run.formerOf('a'), run.added.size]).toEqual([`${site}a/`, ['a/', 'p/'], 0]);
  });

  test('but a body that several posts share identifies none', async () => {
    const soon = (name, day) => item(name, { day, fingerprint: 'soon' });
    const kept = soon('a', '2024-01-01');
    const run = await publishAll([kept, soon('b', '2024-01-02')], [kept, soon('c', '2024-01-03')]);
    expect([run.idOf('c'), [...run.added], run.before.removed]).toEqual([`${site}c/`, ['content/c.md'], 1]);
  });
});

describe('former paths', () => {
  test('pile up, and never hold the current one', async () => {
    const run = await publishAll(...['a', 'b', 'c', 'a', 'd'].map((name) => [item('a', renamed(name))]));
    expect(run.formerOf('d')).toEqual(['a/', 'b/', 'c/']);
  });

  test('are kept for pages, which get no id', async () => {
    const page = { kind: 'page', day: undefined };
    const run = await publishAll([item('about', page)], [item('about', { ...page, ...renamed('me') })]);
    expect([run.formerOf('me'), run.ids.size, run.added.size]).toEqual([['about/'], 0, 0]);
  });

  test('go to the last post that left them, and return when a post there is removed', async () => {
    const moved = item('a', renamed('b'));
    const start = [[item('a')], [moved], [moved, item('new', renamed('a'))]];
    const left = await publishAll(...start, [moved, item('new', renamed('c'))]);
    expect(['b', 'c'].map(left.formerOf)).toEqual([[], ['a/']]);
    expect((await publishAll(...start, [moved])).formerOf('b')).toEqual(['a/']);
  });

  test('follow the site to another domain, and cover the folder that it moved up from', async () => {
    const publish = createPublisher();
    await publish([item('a')]);
    await publish([item('a', renamed('b'))], 'https://new.example/notes/');
    const run = await publish([item('a', renamed('b'))], 'https://new.example/');
    expect([run.idOf('b'), run.formerOf('b')]).toEqual([`${site}a/`, ['a/', 'notes/a/', 'notes/b/']]);
  });
});

describe('a withdrawn post', () => {
  const moved = item('secret', renamed('secret-moved'));
  const history = [[item('secret')], [moved], []];

  test('leaves nothing readable in the ledger', async () => {
    const { text, before } = await publishAll(...history);
    const [{ record }] = JSON.parse(text).withdrawn;
    expect(text + Buffer.from(record, 'base64').toString('latin1')).not.toMatch(/secret|2024/);
    expect(before).toEqual({ posts: 1, removed: 1 });
  });

  test.each([
    ['as it was', {}],
    ['renamed', renamed('z')],
    ['renamed and edited', { ...renamed('z'), fingerprint: 'other' }],
    ['edited and dated anew', { day: '2025-01-01', fingerprint: 'other' }],
  ])('comes back %s with its id and its redirects, unannounced', async (_, changes) => {
    const back = { ...moved, ...changes };
    const run = await publishAll(...history, [item('other')], [item('other'), back]);
    expect(run.ids.get(back.source)).toBe(`${site}secret/`);
    expect(run.formerPaths.get(back.source)).toContain('secret/');
    expect([run.added.size, run.withdrawn]).toEqual([0, []]);
  });

  test('does not pass its id to a stranger with its name', async () => {
    const run = await publishAll([item('a')], [], [item('new', { ...renamed('a'), day: '2025-01-01' })]);
    expect([run.idOf('a'), [...run.added]]).toEqual([`${site}a/#2`, ['content/a.md']]);
  });
});

test('no sequence of renames, swaps, edits and withdrawals changes an id or loses a URL', async () => {
  const names = [...'abcdefgh'];
  const step = fc.record({
    action: fc.constantFrom('rename', 'rename', 'rename', 'title', 'day', 'body', 'toggle', 'domain'),
    post: fc.nat(4),
    name: fc.constantFrom(...names),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25 }), async (steps) => {
    const publish = createPublisher();
    const posts = names.slice(0, 5).map((name, index) => item(name, { day: `2024-03-0${index + 1}` }));
    const hidden = new Set([3, 4]);
    const ids = new Map();
    const lastAt = new Map();
    let url = site;

    for (const [time, { action, post, name }] of [{}, ...steps].entries()) {
      const other = posts.findIndex(({ path }) => path === `${name}/`);
      if (action === 'rename' && other !== -1) Object.assign(posts[other], renamed(posts[post].path[0]));
      if (action === 'rename') Object.assign(posts[post], renamed(name));
      if (action === 'toggle' && !hidden.delete(post)) hidden.add(post);
      if (action === 'domain') url = `https://${name}.example/`;
      const field = { title: 'title', day: 'day', body: 'fingerprint' }[action];
      if (field && !hidden.has(post)) posts[post][field] = `edit ${time}`;

      const shown = posts.filter((_, index) => !hidden.has(index));
      const run = await publish(shown, url);
      const unseen = shown.filter((one) => !ids.has(one));
      expect(run.added).toEqual(new Set(time === 0 ? [] : unseen.map(({ source }) => source)));
      for (const one of unseen) ids.set(one, run.ids.get(one.source));
      for (const one of shown) lastAt.set(one.path, one);
      expect(shown.map(({ source }) => run.ids.get(source))).toEqual(shown.map((one) => ids.get(one)));
      expect(new Set(ids.values()).size).toBe(ids.size);

      const served = [...shown.map(({ path }) => path), ...[...run.formerPaths.values()].flat()];
      expect(new Set(served).size).toBe(served.length);
      for (const [path, one] of lastAt) if (shown.includes(one)) expect(served).toContain(path);
      expect((await publish(shown.toReversed(), url)).text).toBe(run.text);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 60) });
});
