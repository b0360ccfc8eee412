import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ imports only from rows below its own.
const rows = [
  ['action', 'cli'],
  ['serve', 'scaffold', 'preview'],
  ['pipeline'],
  ['publish', 'report'],
  ['pages', 'feeds', 'discovery'],
  ['templates', 'images'],
  ['site'],
  ['ledger'],
  ['generators'],
  ['content', 'markdown'],
  ['frontmatter'],
  ['config', 'plugins'],
  ['dates'],
  ['formats', 'output', 'http'],
  ['urls', 'files'],
  ['diagnostics'],
];

const layering = rows.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = rows
      .slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Import only from the rows below this folder.' },
    ];
    const paths = folder === 'action' ? [] : [{ name: '@actions/core', message: 'Only action/ talks to the runner.' }];
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
  }),
);

export default defineConfig(
  { ignores: ['dist', '.cache', '**/_site'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  { files: ['theme/**', 'test/outside/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layering,
  {
    files: ['src/**'],
    ignores: ['src/templates/jinja/nunjucks.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: '[source.value=/^nunjucks/]', message: 'Reach Nunjucks through templates/jinja/nunjucks.ts.' },
      ],
    },
  },
);
