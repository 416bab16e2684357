// Builds the console and GraphiQL into dist/web, or into the folder that is given.
const { buildSync } = require('esbuild');
const { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join, resolve } = require('node:path');

const GRAPHIQL_PACKAGE = '@graphql-yoga/render-graphiql';

const root = join(__dirname, '..');
const folder = resolve(process.argv[2] ?? join(root, 'dist/web'));
const assets = join(folder, 'assets');
mkdirSync(assets, { recursive: true });

const { metafile } = buildSync({
  absWorkingDir: root,
  entryPoints: [
    { in: 'web/console/main.tsx', out: 'console' },
    { in: 'web/console/styles/index.css', out: 'console' },
    { in: 'web/graphiql/main.ts', out: 'graphiql-start' },
  ],
  outdir: assets,
  bundle: true,
  minify: true,
  target: 'es2022',
  loader: { '.png': 'file' },
  metafile: true,
  logLevel: 'warning',
});
copyFileSync(join(root, 'web/console/index.html'), join(folder, 'console.html'));
copyFileSync(join(root, 'web/graphiql/index.html'), join(folder, 'graphiql.html'));
copyFileSync(join(root, 'web/icon.svg'), join(assets, 'icon.svg'));

// The package renders one page with everything inline. Its parts, as files, need no inline script and can be cached.
const graphiql = require(join(dirname(require.resolve(GRAPHIQL_PACKAGE)), 'graphiql.js'));
for (const [file, content] of Object.entries({
  'graphiql.js': graphiql.js,
  'graphiql.css': `${graphiql.css}\n${readFileSync(join(root, 'web/graphiql/page.css'), 'utf8')}`,
  'graphiql-editorWorkerService.js': graphiql.editorWorkerService,
  'graphiql-json.js': graphiql.jsonWorker,
  'graphiql-graphql.js': graphiql.graphqlWorker,
})) {
  writeFileSync(join(assets, file), content);
}

function licenceNotice(packageFolder) {
  const { name, version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const file = readdirSync(packageFolder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(packageFolder, file), 'utf8').trim()}\n`;
}

const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
);
const packages = [...new Set([...bundled, `node_modules/${GRAPHIQL_PACKAGE}`])].sort();
writeFileSync(
  join(assets, 'licences.txt'),
  [
    readFileSync(join(root, 'web/notice.txt'), 'utf8'),
    ...packages.map((each) => licenceNotice(resolve(root, each))),
  ].join(`\n${'-'.repeat(80)}\n\n`),
);
