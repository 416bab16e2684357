// Lets `npm start`, `npm test` and `npm run build` work on a fresh clone.
const { execSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
// npm writes this file last, so an interrupted install is done again.
if (!existsSync(join(root, 'node_modules/.package-lock.json'))) {
  console.error('Installing dependencies. Where sqlite3 has to be compiled, this takes a few minutes.');
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: ['ignore', 2, 2] });
}
