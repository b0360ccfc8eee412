import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Failure } from '../diagnostics/failure.ts';
import { withinTypos } from '../diagnostics/suggest.ts';
import { commands, flags, type Flag, type FlagName, type Values } from './commands.ts';

export interface Arguments {
  /** Missing where only flags were given. */
  readonly command?: string;
  readonly values: Values;
  readonly words: readonly string[];
}

const table: Readonly<Record<string, Flag>> = flags;

const options: ParseArgsConfig['options'] = Object.fromEntries(
  Object.entries(table).map(([name, { value, short, repeats }]) => [
    name,
    { type: value ? 'string' : 'boolean', multiple: repeats === true, ...(short && { short }) },
  ]),
);

// What other generators call our flags, in lower case.
const otherFlagNames = new Map<string, FlagName>([
  ...['source', 'src', 'input', 'contentdir'].map((name) => [name, 'content'] as const),
  ...['destination', 'dest', 'out', 'o', 'output-dir'].map((name) => [name, 'output'] as const),
  ...['url', 'baseurl', 'base-url', 'pathprefix'].map((name) => [name, 'site-url'] as const),
  ...['builddrafts', 'future', 'd'].map((name) => [name, 'drafts'] as const),
  ['json', 'format'],
  ['categories', 'category'],
  ['p', 'port'],
]);

/** Reads the command line, and refuses what it does not know with the nearest thing that it does. */
export function readArguments(argv: readonly string[]): Arguments {
  // The strict mode's own errors have no suggestions, so its checks are made on the tokens below.
  const { values, positionals, tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
  if (positionals[0] === 'help') return { command: knownCommand(positionals[1]), values: { help: true }, words: [] };

  const [first, ...words] = positionals;
  const command = knownCommand(first);
  const allowed = command ? [...commands[command]!.flags, 'help', 'version'] : Object.keys(flags);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!allowed.includes(token.name)) throw unknownFlag(token, allowed, command);
    const { value } = table[token.name]!;
    if (!value && token.value !== undefined) {
      throw new Failure(`${token.rawName} takes no value.`, `Write ${token.rawName} alone, or leave it out.`);
    }
    if (value && (!token.value || (!token.inlineValue && /^-\D/.test(token.value)))) {
      throw new Failure(`${token.rawName} needs a value.`, `Write ${token.rawName} <${value}>.`);
    }
  }
  if (command && words.length > 0 && !commands[command]!.words) {
    throw new Failure(
      `md-publish ${command} takes only flags, but was given "${words[0]}".`,
      `To name the Markdown folder, write --content ${words[0]}. ${helpHint(command)}`,
    );
  }
  return { command, values, words };
}

function knownCommand(name: string | undefined): string | undefined {
  if (name === undefined || Object.hasOwn(commands, name)) return name;
  const names = Object.keys(commands);
  const typed = name.toLowerCase();
  const meant =
    names.find((known) => commands[known]!.otherNames.includes(typed)) ??
    (typed === 'version' ? '--version' : withinTypos(typed, [...names, 'help'], 2));
  throw new Failure(
    `There is no command "${name}".`,
    meant ? `Did you mean md-publish ${meant}?` : `The commands are ${names.join(', ')}. ${helpHint()}`,
  );
}

function unknownFlag(token: { name: string; rawName: string }, allowed: string[], command?: string): Failure {
  const typed = token.name.toLowerCase();
  const owners = Object.keys(commands).filter((name) => commands[name]!.flags.some((flag) => flag === token.name));
  if (owners.length > 0) {
    return new Failure(
      `md-publish ${command} has no flag ${token.rawName}.`,
      `It is a flag of ${owners.join(' and ')}. ${helpHint(command)}`,
    );
  }
  const meant =
    allowed.find((name) => name === otherFlagNames.get(typed)) ??
    withinTypos(typed, allowed, typed.length > 4 ? 2 : 1) ??
    allowed.find((name) => typed.length > 2 && name.startsWith(typed));
  const words = command && commands[command]!.words;
  const advice = words ? `Put -- before a ${words} that starts with a dash. ${helpHint(command)}` : helpHint(command);
  return new Failure(`There is no flag ${token.rawName}.`, meant ? `Did you mean --${meant}?` : advice);
}

function helpHint(command?: string): string {
  return `Run md-publish ${command ? `${command} ` : ''}--help for the usage.`;
}
