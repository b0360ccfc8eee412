import { all, common, createLowlight } from 'lowlight';

const ownAliases = {
  bash: ['shellscript'],
  json: ['json5', 'jsonl'],
  shell: ['shell-session', 'sh-session'],
  xml: ['vue', 'svelte', 'astro'],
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
    ...Object.entries(ownAliases).flatMap(([name, aliases]) => aliases.map((alias) => [alias, name])),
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
