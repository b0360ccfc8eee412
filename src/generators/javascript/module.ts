import path from 'node:path';
import type { Project } from '../types.ts';
import { parseScript, type Script } from './script.ts';

const endings = ['', '.ts', '.js', '.mjs', '.cjs', '.mts', '.json', '/index.ts', '/index.js'];

/** Opens a JavaScript, TypeScript or JSON file of a project, by its path. One that is missing or broken is empty. */
export type OpenScript = (file: string) => Script;

/** Makes the function that opens scripts, which see the literals of the project's files that they import. */
export function createScriptOpener(project: Project): OpenScript {
  const scripts = new Map<string, Script>();
  const open: OpenScript = (file) => {
    let script = scripts.get(file);
    if (!script) {
      script = parseScript(codeOf(file, project.text(file)), (specifier) => {
        const found = findImport(project, file, specifier);
        return found === undefined ? undefined : open(found);
      });
      scripts.set(file, script);
    }
    return script;
  };
  return open;
}

/** Opens a generator's config, and says so if it cannot be parsed. */
export function openConfig(project: Project, open: OpenScript, file: string): Script {
  const script = open(file);
  if (script.error !== undefined) {
    const message = `This file cannot be parsed, so none of its settings carry over: ${script.error}.`;
    project.note(file, message, 'Mend it, or give the settings in md-publish.yml.');
  }
  return script;
}

/** The file that an import names. An alias, such as `@/config` or `~/consts`, is taken to start from `src/`. */
export function findImport(project: Project, from: string, specifier: string): string | undefined {
  const [, aliased] = /^(?:[@~$#]\/?|\/?src\/)(.+)/.exec(specifier) ?? [];
  if (!specifier.startsWith('.') && aliased === undefined) return undefined;
  const stem = aliased === undefined ? path.posix.join(path.posix.dirname(from), specifier) : `src/${aliased}`;
  const names = [...endings.map((ending) => stem + ending), stem.replace(/\.js$/, '.ts')];
  return names.find((name) => /\.([cm]?[jt]sx?|json)$/.test(name) && project.text(name) !== '');
}

function codeOf(file: string, text: string): string {
  if (file.endsWith('.json')) return `export default ${text}`;
  return file.endsWith('.astro') ? (/^\s*---\n([^]*?)\n---/.exec(text)?.[1] ?? '') : text;
}
