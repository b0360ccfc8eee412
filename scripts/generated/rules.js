import { ruleGroups } from '../../src/diagnostics/rules.ts';

const introduction = `# Rules

<!-- Generated from src/diagnostics/rules/ by "npm run generate". -->

Every message has a code, and codes never change. An **error** means that the site would be wrong, so nothing is
written. A **warning** is a probable mistake: the build goes on, unless \`strict\` is set.

Change a severity in \`md-publish.yml\`:

\`\`\`yaml
rules:
  broken-link: error
  missing-alt: off
\`\`\`

- **Leaves out**: the file cannot be read as meant. If you lower the rule, the build goes on without that file.
- **Fixed**: no site can be built past this, so the rule cannot be lowered.
`;

function row([code, { severity, summary, leavesOut, fixed }]) {
  const level = [severity, leavesOut && 'leaves out', fixed && 'fixed'].filter(Boolean).join(', ');
  return `| \`${code}\` | ${level} | ${summary.replaceAll('|', '\\|')} |`;
}

export default async function generate() {
  const sections = Object.entries(ruleGroups).map(([title, rules]) =>
    [`## ${title}`, '', '| Code | Default | What it finds |', '|---|---|---|', ...Object.entries(rules).map(row)].join(
      '\n',
    ),
  );
  return { 'docs/rules.md': [introduction, ...sections].join('\n\n') };
}
