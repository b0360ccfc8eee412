// The browser's copy button runs this file too, so it may use nothing from Node.

const environment = String.raw`(?:\([\w./ -]{1,60}\) ?){0,3}`;
const place = String.raw`(?:\[[\w.-]{1,60}@[^\]\n]{1,200}\]|[\w.-]{1,60}@[\w.-]{1,60}(?:[: ][\w./~-]{0,200} ?)?|(?:ba|z)?sh-[\d.]{1,9})`;

/** A shell's prompt that nothing else looks like: `$ `, `(venv) $ `, `root@host:~# `, `PS C:\> `. */
export const shellPrompt = String.raw`^(?:${environment}(?:${place}[$#%]|(?:[~/][\w./-]{0,200} ?)?\$|[❯➜])|PS [^>\n]{1,200}>)(?: |$)`;

const sessions = /^(console|terminal|(shell|sh|bash|zsh)-?(session|prompt))$/i;

/** Code as it is to be pasted. A bare `#` is root's prompt only in a session, and starts a comment in a script. */
export function withoutPrompts(code: string, language = ''): string {
  const lines = code.replace(/\n$/, '').split('\n');
  const prompt = new RegExp(shellPrompt);
  // Python's `...` is a prompt only in a session that has `>>>`.
  const isPython = lines.some((line) => line.startsWith('>>> '));
  // A script does not consist of comments alone.
  const isSession =
    sessions.test(language) ||
    (/^(shell|sh|bash|zsh|)$/i.test(language) && lines.every((line) => /^(# [a-z./]|$)/.test(line)));
  return lines
    .map((line, index) => {
      if (isPython && /^(>>>|\.\.\.)( |$)/.test(line)) return line.slice(4);
      if (prompt.test(line)) return line.replace(prompt, '');
      // Right above a user's command, it says what that does.
      const isComment = /^\$ /.test(lines[index + 1] ?? '') && !/^# exit$/.test(line);
      return isSession && !isComment ? line.replace(/^(\([\w.-]+\) )?(#(?= [a-z./~]| [A-Z_]+=)|%) /, '') : line;
    })
    .join('\n');
}
