const levels = ['error', 'warning', 'notice'];
const escapes = { '%25': '%', '%0D': '\r', '%0A': '\n', '%3A': ':', '%2C': ',' };

/** The workflow commands that GitHub's runner would find in a log, in both of their forms. */
export function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, list = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)/s.exec(line) ?? [];
    if (!name) return [];
    const properties = [...list.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [
      key,
      /^(line|col)$/.test(key) ? Number(value) : value.replace(/%(25|0D|0A|3A|2C)/g, (code) => escapes[code]),
    ]);
    return {
      ...Object.fromEntries(properties),
      name,
      message: message.replace(/%(25|0D|0A)/g, (code) => escapes[code]),
    };
  });
}

/** The annotations that GitHub would show: the first ten of each level. */
export function annotationsIn(commands) {
  const [errors, warnings, notices] = levels.map((level) => commands.filter(({ name }) => name === level).slice(0, 10));
  return { errors, warnings, notices };
}

/** The values in a `GITHUB_OUTPUT` file. */
export function outputsIn(text) {
  const records = text.replaceAll('\r\n', '\n').matchAll(/^([\w-]+)(?:=(.*)$|<<(.+)\n([^]*?)\n\3$)/gm);
  return Object.fromEntries([...records].map(([, name, short, , long]) => [name, short ?? long]));
}
