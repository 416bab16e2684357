import { spawn } from 'node:child_process';
import { join } from 'node:path';

const ROOT = join(__dirname, '../..');
export const TYPESCRIPT_LOADER = join(ROOT, 'scripts/load-typescript.cjs');

/** Starts the `borderband` command from its sources, as a process of its own. */
export function spawnCli(args: string[], { env = {} }: { env?: Record<string, string> } = {}) {
  const main = ['--require', TYPESCRIPT_LOADER, join(ROOT, 'src/cli/main.ts')];
  return spawn(process.execPath, [...main, ...args], { cwd: ROOT, env: { ...process.env, ...env } });
}

export function runCli(args: string[], options: { env?: Record<string, string> } = {}) {
  const child = spawnCli(args, options);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}
