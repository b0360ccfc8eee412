import path from 'node:path';
import type { Project } from '../types.ts';
import { sitePath } from '../values.ts';
import { assignedTo, callsIn, evaluate, statementsOf, stringsIn, type Scope } from '../python.ts';

/** A view function under one of its URL rules. */
export interface Route {
  readonly file: string;
  readonly endpoint: string;
  /** As in `/tag/<tag>/`. A parameter that may hold slashes is `<path:name>`, and no other has a converter. */
  readonly rule: string;
  readonly template?: string;
  /** The names of the values that it gives the template, and the `title` among them if that is a literal. */
  readonly context: readonly string[];
  readonly title?: string;
  /** The path of the page that it shows, in the form of a rule. */
  readonly page?: string;
  /** The taxonomy by which it picks pages. */
  readonly taxonomy?: string;
  /** It picks or sorts pages by their date. */
  readonly needsDate?: boolean;
}

/** What can be read of a Flask app. Its folders are from the project's root. */
export interface App {
  readonly file: string;
  readonly pages: string;
  readonly extensions: readonly string[];
  readonly markdownExtensions: readonly string[];
  readonly templates: string;
  readonly static: string;
  /** The site path of the static folder. */
  readonly staticPath: string;
  readonly routes: readonly Route[];
  /** The text of a setting. */
  readonly setting: Scope;
}

const mostModules = 100;
const deepestName = 5;
const notTheApp = /(^|\/)(\w*env\d*|site-packages|tests?|migrations|build|static|templates|__pycache__)$/;

/** Finds the app that uses FlatPages, at the top of a project or in a package. */
export function readApp(project: Project): App | undefined {
  const modules = project
    .walk('', (name) => notTheApp.test(name) || name.split('/').length > 3)
    .filter((name) => name.endsWith('.py'))
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .slice(0, mostModules)
    .map((file) => ({ file, text: project.text(file) }));
  if (!modules.some(({ text }) => /^\s*(from|import) +(flask_|flask\.ext\.|flaskext\.)flatpages\b/m.test(text)))
    return undefined;
  const sources = modules.map(({ file, text }) => ({ file, statements: statementsOf(text) }));
  const main = sources.find(({ statements }) => statements.some((one) => /= *(flask\.)?Flask *\(/.test(one)));
  if (!main) return undefined;

  const home = path.posix.dirname(main.file);
  const settingsFiles = project.list(home).filter((name) => name.endsWith('.cfg'));
  // The app's own module comes last, so that what it sets wins.
  const everything = [
    ...sources.flatMap((source) => (source === main ? [] : source.statements)),
    ...settingsFiles.flatMap((name) => statementsOf(project.text(`${home}/${name}`))),
    ...main.statements,
  ];
  const scopeAt =
    (depth: number): Scope =>
    (expression) => {
      if (/__file__|\.root_path$|getcwd\(\)$/.test(expression)) return '.';
      const name = /^(?:[\w.]*\.|[\w.]*config\[['"])?([A-Za-z_]\w*)(?:['"]\])?$/.exec(expression)?.[1];
      const value = name && depth < deepestName ? assignedTo(everything, name) : undefined;
      return value && evaluate(value, scopeAt(depth + 1));
    };
  const setting = scopeAt(0);
  const { named } = callsIn(main.statements.join('\n'), 'Flask')[0]!;
  const option = (name: string): string | undefined => evaluate(named.get(name) ?? "''", setting) || undefined;
  // A path that is built from `__file__` may start at the app or, in a config beside its package, at the top.
  const folder = (name: string): string =>
    [home, '.'].map((base) => path.posix.join(base, name, '.')).find(project.has) ?? path.posix.join(home, name);

  if (assignedTo(everything, 'FLATPAGES_ROOT') && !setting('FLATPAGES_ROOT')) {
    project.note(
      main.file,
      'FLATPAGES_ROOT is computed by Python code, which is never run.',
      'Write it as a plain string.',
    );
  }
  const extensions =
    stringsIn(assignedTo(everything, 'FLATPAGES_EXTENSION') ?? '').join() || setting('FLATPAGES_EXTENSION');
  const staticFolder = option('static_folder') ?? 'static';
  return {
    file: main.file,
    pages: folder(setting('FLATPAGES_ROOT') ?? 'pages'),
    extensions: (extensions ?? '.html').split(','),
    markdownExtensions: ['FLATPAGES_MARKDOWN_EXTENSIONS', 'extensions'].flatMap((name) =>
      stringsIn(assignedTo(everything, name) ?? ''),
    ),
    templates: folder(option('template_folder') ?? 'templates'),
    static: folder(staticFolder),
    staticPath: sitePath(
      `${evaluate(named.get('static_url_path') ?? '', setting) ?? path.posix.basename(staticFolder)}/`,
    ),
    routes: sources.flatMap(({ file, statements }) => routesIn(file, statements, everything, setting)),
    setting,
  };
}

function routesIn(file: string, statements: readonly string[], everything: readonly string[], setting: Scope): Route[] {
  const indentOf = (statement: string): number => statement.search(/\S/);
  return statements.flatMap((decorator, index) => {
    const owner = /^\s*@(\w+)\.(route|get) *\(/.exec(decorator)?.[1];
    const start = owner ? statements.findIndex((one, at) => at > index && !/^\s*@/.test(one)) : -1;
    const [, name, parameters = ''] = /^\s*(?:async )?def (\w+) *\((.*)/.exec(statements[start] ?? '') ?? [];
    if (!name) return [];
    const { positional, named } = callsIn(decorator, 'route|get')[0]!;
    const typed = evaluate(positional[0] ?? '', setting);
    if (typed === undefined || !/GET/i.test(named.get('methods') ?? 'GET')) return [];

    const end = statements.findIndex((one, at) => at > start && indentOf(one) <= indentOf(statements[start]!));
    const body = statements.slice(start + 1, end === -1 ? undefined : end);
    const prefix = prefixOf(owner!, everything, setting);
    const rule = (prefix + typed).replace(/<(?!path:)[^:>]*:/g, '<').replace(/\/+/g, '/');
    const endpoint = evaluate(named.get('endpoint') ?? '', setting) ?? name;
    return { file, endpoint, rule, ...viewOf(body, { rule, parameters, setting }) };
  });
}

/** The `url_prefix` of a blueprint, from where it is registered, else from where it is made. */
function prefixOf(owner: string, everything: readonly string[], setting: Scope): string {
  const calls = [
    ...callsIn(everything.join('\n'), 'register_blueprint').filter(({ positional }) => positional[0] === owner),
    ...callsIn(everything.join('\n'), `${owner} *= *Blueprint`),
  ];
  return evaluate(calls.map(({ named }) => named.get('url_prefix')).find(Boolean) ?? '', setting) ?? '';
}

function viewOf(
  body: readonly string[],
  { rule, parameters, setting }: { rule: string; parameters: string; setting: Scope },
): Omit<Route, 'file' | 'endpoint' | 'rule'> {
  const code = body.join('\n');
  const inRule = (name: string): string | undefined =>
    rule.match(/<[^>]*>/g)?.find((one) => one.replace(/^<(path:)?|>$/g, '') === name);
  const scopeWithout =
    (seen: readonly string[]): Scope =>
    (name) => {
      const assignments = [
        parameters,
        ...body.filter((one) => /^\s*\w+ *=/.test(one) && one.split('=')[0]!.trim() === name),
      ];
      const value =
        /^\w+$/.test(name) && !seen.includes(name)
          ? assignedTo(assignments.slice(inRule(name) ? 1 : 0), name)
          : undefined;
      return (value && evaluate(value, scopeWithout([...seen, name]))) ?? inRule(name) ?? setting(name);
    };
  const scope = scopeWithout([]);
  const lookup = callsIn(code, 'get_or_404|(?<!meta\\.)\\w*(?:pages|posts|articles)\\.get')[0]?.positional[0];
  const rendered = callsIn(code, 'render_template').at(-1);
  const lastParameter = rule.match(/<[^>]*>/g)?.at(-1);
  const key = /['"](tags|categories|category)['"]/.exec(code)?.[1];
  return {
    template: rendered && evaluate(rendered.positional[0] ?? '', scope),
    context: [...(rendered?.named.keys() ?? []), ...(rendered?.positional.slice(1) ?? [])],
    title: evaluate(rendered?.named.get('title') ?? '', setting),
    page: lookup && (evaluate(lookup, scope) ?? (lastParameter && `<path:folder>${lastParameter}`)),
    needsDate: /['"](date|published)['"]/.test(code),
    taxonomy: !lookup && key && rule.split('<').length === 2 ? key.replace('category', 'categories') : undefined,
  };
}
