import { spawn } from 'node:child_process';
import path from 'node:path';
import { root } from './folders.js';

/** The bundle under test, and the Node that runs it. */
export const dist = path.resolve(root, process.env.MD_PUBLISH_DIST ?? 'dist');
export const node = process.env.MD_PUBLISH_NODE ?? process.execPath;

/** Runs a program to its end without blocking, so that a server in the test can answer it. */
export function run(command, args, { input, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, options);
    const result = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (result.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (result.stderr += text));
    child.on('error', reject).on('close', (status, signal) => resolve({ ...result, status, signal }));
    child.stdin.end(input);
  });
}

/** Runs the bundled CLI in a folder. */
export function runCli(cwd, args, env = {}) {
  return run(node, [path.join(dist, 'cli.js'), ...args], { cwd, env: { ...process.env, ...env } });
}
