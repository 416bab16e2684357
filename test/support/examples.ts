import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(__dirname, '../..');

let folder: string | undefined;
afterAll(() => folder && rmSync(folder, { recursive: true }));

/** A copy of the examples beside a `borderband/client` made from today's sources, since `dist` may be stale or absent. */
function install() {
  const project = mkdtempSync(join(tmpdir(), 'borderband-examples-'));
  const installed = join(project, 'node_modules/borderband');
  cpSync(join(ROOT, 'examples'), project, { recursive: true });
  const entryPoints = [join(ROOT, 'src/client/index.ts')];
  buildSync({ entryPoints, bundle: true, platform: 'node', outfile: join(installed, 'client.js') });
  writeFileSync(join(installed, 'package.json'), JSON.stringify({ exports: { './client': './client.js' } }));
  return project;
}

export function spawnExample(name: string, args: string[], options: { cwd?: string; env: Record<string, string> }) {
  folder ??= install();
  const env = { ...process.env, ...options.env };
  return spawn(process.execPath, [join(folder, name), ...args], { cwd: options.cwd ?? folder, env });
}
