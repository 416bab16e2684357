// Builds dist/: the command, the library and the web pages. With --if-stale, only when a source has changed.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const stampFile = join(root, 'dist/.sources');

function stampOfSources() {
  const hash = createHash('sha256');
  const inFolder = (folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file));
  for (const file of ['package-lock.json', 'tsconfig.json', ...['src', 'web', 'scripts'].flatMap(inFolder)].sort()) {
    const path = join(root, file);
    if (existsSync(path) && statSync(path).isFile()) hash.update(file).update(readFileSync(path));
  }
  return hash.digest('hex');
}

const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });

const stamp = stampOfSources();
const upToDate = existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp;
if (!upToDate || !process.argv.includes('--if-stale')) {
  console.error('Building.');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  node(require.resolve('typescript/bin/tsc'));
  node('scripts/build-web.cjs');
  chmodSync(join(root, 'dist/cli/main.js'), 0o755);
  writeFileSync(stampFile, stamp);
}
