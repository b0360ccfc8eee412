import type { PluggableList } from 'unified';
import type { VFile } from 'vfile';
import type { LoadedPlugin } from '../plugins/types.ts';

const running = new WeakMap<VFile, string>();

/** The remark or rehype steps of all plugins, with a step before each plugin's that notes whose turn it is. */
export function guarded(plugins: readonly LoadedPlugin[], kind: 'remarkPlugins' | 'rehypePlugins'): PluggableList {
  return plugins.flatMap(({ name, [kind]: steps = [] }) =>
    steps.length === 0 ? [] : [() => (_: unknown, file: VFile) => noteTurn(file, name), ...steps],
  );
}

/** Notes that a plugin is about to work on a file. */
export function noteTurn(file: VFile, plugin: string): void {
  running.set(file, plugin);
}

/** The plugin that last worked on a file. */
export function lastPluginOn(file: VFile): string | undefined {
  return running.get(file);
}
