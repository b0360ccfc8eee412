import fs from 'node:fs';
import path from 'node:path';
import { checkOutputFolder, isOutputFolder, stageOutput } from '../../src/output/folder.ts';
import { makeFolder, readFiles, writeFiles } from '../support/folders.js';

function build(folder, files) {
  const staged = stageOutput({ folder });
  for (const [name, content] of Object.entries(files)) staged.write(name, content);
  return staged.commit();
}

const textsIn = (folder) =>
  Object.fromEntries(
    Object.entries(readFiles(folder))
      .filter(([name]) => name !== '.md-publish-files')
      .map(([name, bytes]) => [name, String(bytes)]),
  );

const check = (cwd, folder) => checkOutputFolder({ cwd, folder, inputs: [path.join(cwd, 'blog', 'content')] });
const link = (target, location) => fs.symlinkSync(target, location, 'junction');

describe('writing', () => {
  test('takes text, bytes and copies, and leaves nothing beside the folder', async () => {
    const cwd = makeFolder({ 'a.png': 'picture' });
    const files = {
      'b/c/index.html': 'é',
      'a.bin': Buffer.from('bytes'),
      'b/a.png': { copy: path.join(cwd, 'a.png') },
    };
    const paths = await build(path.join(cwd, '_site'), files);
    expect(paths).toEqual(['.md-publish-files', 'a.bin', 'b/a.png', 'b/c/index.html']);
    expect(textsIn(path.join(cwd, '_site'))).toEqual({ 'a.bin': 'bytes', 'b/a.png': 'picture', 'b/c/index.html': 'é' });
    expect(fs.readdirSync(cwd).sort()).toEqual(['_site', 'a.png']);
  });

  test('replaces the whole site, and only at the commit', async () => {
    const folder = path.join(makeFolder(), '_site');
    await build(folder, { 'old/index.html': 'old' });
    const staged = stageOutput({ folder });
    staged.write('new.html', 'new');
    expect(textsIn(folder)).toEqual({ 'old/index.html': 'old' });
    await staged.commit();
    expect(fs.readdirSync(folder).sort()).toEqual(['.md-publish-files', 'new.html']);
  });

  test('makes no parent folder for a site that is discarded', async () => {
    const cwd = makeFolder();
    const staged = stageOutput({ folder: path.join(cwd, 'a', 'b', 'site') });
    staged.write('index.html', '');
    await staged.discard();
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  test('keeps a record that names no path and does not depend on the order', async () => {
    const [one, two] = [makeFolder(), makeFolder()].map((cwd) => path.join(cwd, 'site'));
    await build(one, { 'secret-plan/index.html': '', 'a.html': '' });
    await build(two, { 'a.html': '', 'secret-plan/index.html': '' });
    expect(readFiles(one)).toEqual(readFiles(two));
    expect(String(readFiles(one)['.md-publish-files'])).toMatch(/^md-publish files 1\n([\da-f]{12}\n){2}$/);
  });

  test.each(['../a', 'a/../../b', '/a', '.git/config', 'a\\..\\..\\b'])('refuses the path %s', async (name) => {
    const staged = stageOutput({ folder: path.join(makeFolder(), 'site') });
    expect(() => staged.write(name, '')).toThrow('leads out of the site');
    await staged.discard();
  });

  test('keeps a file that is saved into the folder during the build', async () => {
    const cwd = makeFolder();
    const folder = path.join(cwd, 'site');
    await build(folder, { 'a.html': 'old' });
    const staged = stageOutput({ folder });
    staged.write('a.html', 'new');
    writeFiles(folder, { 'notes.txt': 'mine' });
    await expect(staged.commit()).rejects.toThrow('did not write: notes.txt.');
    expect(textsIn(cwd)).toMatchObject({ 'site/a.html': 'old', 'site/notes.txt': 'mine' });
    expect(fs.readdirSync(cwd)).toEqual(['site']);
  });

  test('writes through a link, even a dangling one, and keeps the link', async () => {
    const [cwd, elsewhere] = [makeFolder(), path.join(makeFolder(), 'www')];
    link(elsewhere, path.join(cwd, '_site'));
    for (const text of ['one', 'two']) {
      await build(path.join(cwd, '_site'), { 'a.html': text });
      expect(textsIn(elsewhere)).toEqual({ 'a.html': text });
    }
    expect(fs.lstatSync(path.join(cwd, '_site')).isSymbolicLink()).toBe(true);
  });

  test('knows a finished site and one being written from any other folder', async () => {
    const cwd = makeFolder({ 'notes/a.md': '' });
    await build(path.join(cwd, 'done'), {});
    const staged = stageOutput({ folder: path.join(cwd, 'next') });
    expect(fs.readdirSync(cwd)).toHaveLength(3);
    expect(fs.readdirSync(cwd).filter((name) => !isOutputFolder(path.join(cwd, name)))).toEqual(['notes']);
    await staged.discard();
  });
});

describe('checking', () => {
  const project = () => makeFolder({ 'blog/content/a.md': '', '.git/HEAD': '', 'site/.git/HEAD': '', 'file.txt': '' });

  test.each([
    ['.', 'is the working folder'],
    ['..', 'holds the working folder'],
    ['blog/content', 'is a source of the site'],
    ['blog', 'holds blog/content'],
    ['.git', 'is in .git'],
    ['.git/site', 'is in .git'],
    ['site', 'holds .git'],
    ['file.txt', 'is a file'],
  ])('refuses %s', (folder, why) => {
    expect(() => check(project(), folder)).toThrow(why);
  });

  test('sees through a link to the content', () => {
    const cwd = project();
    link(path.join(cwd, 'blog'), path.join(cwd, 'out'));
    expect(() => check(cwd, 'out')).toThrow('holds blog/content');
  });

  test('takes a folder that is absent, empty, inside the content, or ours', async () => {
    const cwd = project();
    fs.mkdirSync(path.join(cwd, 'empty'));
    await build(path.join(cwd, 'ours'), { 'a.html': '', 'é/b.html': '' });
    writeFiles(cwd, { 'ours/a.html': null, 'ours/.DS_Store': '' });
    for (const folder of ['a/b', 'empty', 'blog/content/out', 'ours']) expect(() => check(cwd, folder)).not.toThrow();
  });

  test('names the files that no build wrote', async () => {
    const cwd = project();
    await build(path.join(cwd, 'out'), { 'a/index.html': '' });
    writeFiles(cwd, { 'out/CNAME': '', 'out/a/b.txt': '', 'out/c': '', 'out/d': '' });
    expect(() => check(cwd, 'out')).toThrow('did not write: CNAME, a/b.txt, c and 1 more.');
  });

  test('takes a link in the place of a written file for foreign', async () => {
    const cwd = project();
    await build(path.join(cwd, 'out'), { a: '' });
    writeFiles(cwd, { 'out/a': null });
    link(path.join(cwd, 'blog'), path.join(cwd, 'out', 'a'));
    expect(() => check(cwd, 'out')).toThrow('did not write: a.');
  });
});
