import { common, createLowlight } from 'lowlight';
import { all } from '../../src/markdown/html/all-languages.ts';

/** The names that bloggers use and highlight.js does not know, each under the nearest grammar. */
const ownAliases = {
  bash: 'shellscript shell-script ksh csh tcsh ash dash nu nushell bashrc zshrc crontab gitignore dockerignore',
  c: 'opencl',
  clojure: 'cljs cljc',
  cpp: 'cuda cu metal',
  css: 'postcss pcss',
  diff: 'udiff diff-js diff-javascript diff-ts diff-css diff-html',
  django: 'jinja2 j2 liquid nunjucks njk tera jekyll html+django html+jinja html+liquid htmldjango swig',
  dockerfile: 'containerfile',
  dos: 'batch batchfile winbatch cmd-prompt doscon',
  erb: 'eruby ejs html+erb',
  glsl: 'hlsl wgsl',
  handlebars: 'mustache gotemplate go-template go-html-template go-text-template gotmpl',
  ini: 'cfg conf config cnf dosini editorconfig gitconfig systemd env dotenv .env',
  javascript: 'node nodejs es6 react',
  json: 'json5 jsonl ndjson geojson jsonld',
  latex: 'bibtex',
  lisp: 'elisp emacs-lisp common-lisp cl',
  makefile: 'just justfile',
  markdown: 'mdx rmd',
  objectivec: 'objective-c',
  pgsql: 'psql plpgsql',
  powershell: 'posh',
  python: 'python2 python3 py2 py3 ipython3 cython pyx starlark bazel gdscript mojo',
  scheme: 'racket rkt guile',
  scss: 'sass',
  shell: 'shell-session sh-session bash-session bash-prompt terminal',
  sql: 'mysql mariadb sqlite sqlite3 plsql tsql t-sql mssql hql',
  vim: 'viml vimscript',
  x86asm: 'asm nasm masm assembly',
  xml: 'vue svelte astro htm xaml razor cshtml html5',
  yaml: 'docker-compose ansible helm',
};

/** The names of the languages that a grammar may hold. An empty list stands for all. */
function embeddedIn(mode, names, seen = new Set()) {
  if (typeof mode !== 'object' || mode === null || seen.has(mode)) return [];
  seen.add(mode);
  const own = mode.subLanguage?.length === 0 ? names : [mode.subLanguage ?? []].flat();
  return [...own, ...Object.values(mode).flatMap((value) => embeddedIn(value, names, seen))];
}

function describe(grammars) {
  const names = Object.keys(grammars);
  const made = {};
  createLowlight(Object.fromEntries(names.map((name) => [name, (hljs) => (made[name] = grammars[name](hljs))])));
  // As in highlight.js, the last grammar to claim an alias has it, and a name beats an alias.
  const owners = new Map([
    ...names.flatMap((name) => [made[name].aliases ?? []].flat().map((alias) => [alias.toLowerCase(), name])),
    ...Object.entries(ownAliases).flatMap(([name, aliases]) => aliases.split(' ').map((alias) => [alias, name])),
    ...names.map((name) => [name, name]),
  ]);
  return Object.fromEntries(
    names.map((name) => {
      const needs = new Set([name]);
      for (const each of needs) for (const inner of embeddedIn(made[each], names)) needs.add(owners.get(inner) ?? name);
      const aliases = [...owners.keys()].filter((alias) => alias !== name && owners.get(alias) === name);
      return [name, [aliases.join(' '), needs.size === names.length ? '*' : [...needs].slice(1).join(' ')]];
    }),
  );
}

export default async function generate() {
  const rare = Object.entries(describe(all)).filter(([name]) => !(name in common));
  return {
    'src/markdown/html/grammars.json': JSON.stringify({ common: describe(common), rare: Object.fromEntries(rare) }),
  };
}
