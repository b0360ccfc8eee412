import fs from 'node:fs';
import path from 'node:path';

/** The types for plugin authors. The package has no dependencies, so unified's own type is replaced by a loose one. */
export default async function ship(dist) {
  const source = fs.readFileSync(path.join(import.meta.dirname, '..', '..', 'src', 'plugins', 'types.ts'), 'utf8');
  const types = source
    .replace(
      /^import .*\n/,
      '/** Plugins of unified, each alone or as `[plugin, options]`. */\nexport type PluggableList = readonly unknown[];\n',
    )
    .replace(/\n\/\*\* A plugin and its path[^]*/, '');
  fs.writeFileSync(path.join(dist, 'plugin.d.ts'), types);
}
