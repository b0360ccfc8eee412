import * as core from '@actions/core';
import type { Severity } from '../diagnostics/rule.ts';
import type { Annotation } from '../report/annotations.ts';
import { harmlessLine } from '../report/harmless.ts';
import type { SetupStep } from '../report/summary.ts';

/** The only way to the runner's log. No text that passes through it is obeyed as a command or shows a token. */
export interface Log {
  readonly info: (text: string) => void;
  /** These three give an annotation with no file, and a remark in the summary. */
  readonly notice: (text: string) => void;
  readonly warn: (text: string) => void;
  readonly error: (text: string) => void;
  readonly annotate: (annotation: Annotation) => void;
  readonly group: (title: string, text: string) => void;
  readonly remarks: readonly string[];
  /** Keeps a step for the top of the summary. */
  readonly showSetup: (step: SetupStep) => void;
  readonly setup: () => SetupStep | undefined;
  /** How many more annotations of each level GitHub will show. */
  readonly room: Readonly<Record<Severity, number>>;
}

const annotationsPerLevel = 10;

/** Makes a log that hides the given tokens. */
export function createLog(tokens: readonly string[]): Log {
  // A real token is long, and hiding a short stand-in would garble ordinary words.
  const secrets = tokens
    .filter((token) => token.length >= 8)
    .flatMap((token) => [token, Buffer.from(`x-access-token:${token}`).toString('base64')]);
  const hide = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  const clean = (text: string): string => hide(text).split(/\r?\n/).map(harmlessLine).join('\n');
  const remarks: string[] = [];
  let setup: SetupStep | undefined;
  const room = { error: annotationsPerLevel, warning: annotationsPerLevel, notice: annotationsPerLevel };

  const remark = (level: Severity) => (text: string) => {
    if (remarks.includes(hide(text))) return;
    remarks.push(hide(text));
    room[level]--;
    core[level](clean(text));
  };
  return {
    info: (text) => core.info(clean(text)),
    notice: remark('notice'),
    warn: remark('warning'),
    error: remark('error'),
    annotate: ({ severity, message, ...properties }) => {
      room[severity]--;
      core[severity](clean(message), properties);
    },
    group: (title, text) => {
      core.startGroup(clean(title));
      core.info(clean(text));
      core.endGroup();
    },
    remarks,
    showSetup: (step) => void (setup = step),
    setup: () => setup,
    room,
  };
}
