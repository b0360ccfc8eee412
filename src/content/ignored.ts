import picomatch from 'picomatch';

/** What systems and editors leave behind. A backup may hold a draft. */
const litter = [
  /^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|__MACOSX|\.git|\.gitkeep|\.hg|\.svn)$/i,
  /~$|^~\$|^#.*#$|^\.#|\.(bak|orig|rej|sw[op]|tmp|crswap)$/i,
  /\.(md|markdown|mdown|mdx)[.~_-](old|save|backup|copy|new|draft|\d[\d.~_-]*)$/i,
];

/** The machinery of other generators, at any depth. */
const machinery = /^(node_modules|_(site|layouts|includes|data|sass|plugins|config\.ya?ml)|.*\.11ty(data)?\.\w+)$/;

/** What lies beside the posts where they are at the top of the repository. */
const projectFiles = [
  /^(md-publish|action|config|hugo|netlify|vercel|pnpm-\w+|tsconfig|package|package-lock|_config.*)\.(ya?ml|toml|json)$/,
  /^(Gemfile|Rakefile|Makefile|Dockerfile|Pipfile|CNAME|vendor|venv|__pycache__|requirements\.txt|pyproject\.toml)$/,
  /^go\.(mod|sum)$|\.(lockb?|gemspec|config\.[cm]?[jt]s)$|^(pelican|publish)conf\.py$/,
  /^(LICEN[CS]E|COPYING|CONTRIBUTING|CODE_OF_CONDUCT|SECURITY|CHANGELOG|AGENTS)(\.\w+)?$/,
];

/** Whether the name of a file or folder is one that is never published, from any folder. */
export function isLitter(name: string): boolean {
  return litter.some((pattern) => pattern.test(name));
}

/** Whether the name of a file or folder is one that is never content. */
export function isNeverContent(name: string): boolean {
  return (name.startsWith('.') && name !== '.well-known') || machinery.test(name) || isLitter(name);
}

/** Whether a name is one that is never content, whatever a generator's own rules say. */
export function isOurs(name: string): boolean {
  return /^(\.github|\.env(\..*)?|node_modules)$/.test(name) || isLitter(name);
}

/** Whether a path from the working folder belongs to the project, and not to the site. */
export function isProjectFile(source: string): boolean {
  return !source.includes('/') && projectFiles.some((pattern) => pattern.test(source));
}

/** Makes the test for the config's `exclude`. As in `.gitignore`, a glob with no slash matches at any depth. */
export function createExcluder(globs: readonly string[]): (...paths: string[]) => boolean {
  const matchers = globs.map((typed) => {
    const isException = typed.startsWith('!');
    const glob = typed.slice(Number(isException)).normalize('NFC').replace(/\/$/, '');
    const pattern = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return { isException, matches: picomatch(pattern || '**', { dot: true, nonegate: true, windows: false }) };
  });
  return (...paths) => matchers.findLast(({ matches }) => paths.some((path) => matches(path)))?.isException === false;
}
