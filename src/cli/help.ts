import { commands, flags, type Flag, type FlagName } from './commands.ts';

const exitCodes = 'Exit codes: 0 fine, 1 problems in the content, 2 wrong usage or a failed environment.';

/** The help of one command, or with none, of the whole program. */
export function helpText(name?: string): string {
  const command = name === undefined ? undefined : commands[name];
  const sections = command
    ? [
        `Usage: md-publish ${name}${command.words ? ` <${command.words}>` : ''} [flags]`,
        `${command.summary}.`,
        flagList('Flags', [...command.flags, 'help']),
      ]
    : [
        'Usage: md-publish <command> [flags]',
        'Turns a folder of Markdown into a blog with a feed for every category.',
        list(
          'Commands',
          Object.entries(commands).map(([known, { summary }]) => [known, summary]),
        ),
        flagList('Flags of build and check', commands.build!.flags),
        flagList('Other flags', ['help', 'version']),
        'Run md-publish <command> --help for the flags of a command.',
      ];
  return `${[...sections, exitCodes].join('\n\n')}\n`;
}

function flagList(heading: string, names: readonly FlagName[]): string {
  return list(
    heading,
    names.map((name) => {
      const { short, value, summary }: Flag = flags[name];
      return [`${short ? `-${short}, ` : ''}--${name}${value ? ` <${value}>` : ''}`, summary];
    }),
  );
}

function list(heading: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`${heading}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n');
}
