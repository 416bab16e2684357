import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function builtCommand(): string {
  const path = join(__dirname, '../dist/cli/main.js');
  if (!existsSync(path)) throw new Error('This measures the built command. Run `npm run build` first.');
  return path;
}

/** Node tells a parent nothing of a child's memory, so a child with this `env` notes its own peak, threads included. */
export function memoryProbe(folder: string): { env: Record<string, string>; peakMb(): number } {
  const [probe, peakFile] = [join(folder, 'probe.cjs'), join(folder, 'peak')];
  const note = `require('node:fs').writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `if (require('node:worker_threads').isMainThread) process.on('exit', () => ${note});`);
  return {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` },
    peakMb: () => (Number(readFileSync(peakFile, 'utf8')) * 1024) / 1e6,
  };
}
