// Lets `require` load TypeScript, in the tests and in the processes and threads that they start.
// The output is the compiler's own, as in the build, and is kept under a digest of its source.
const { createHash, randomUUID } = require('node:crypto');
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { SourceMap } = require('node:module');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const tsconfig = readFileSync(join(__dirname, '../tsconfig.json'), 'utf8');
const { version } = require('typescript/package.json');
const cacheFolder = join(tmpdir(), `borderband-compiled-${process.getuid?.() ?? 'user'}`);
/** For each loaded source, the file of its map, or the map itself once a stack has needed it. */
const sourceMaps = new Map();

/** Several processes may compile the same source at once. */
function writeWhole(path, text) {
  const temporary = `${path}.${randomUUID()}`;
  writeFileSync(temporary, text);
  renameSync(temporary, path);
}

function compile(source, fileName, target) {
  const { transpileModule } = require('typescript');
  const compilerOptions = { ...JSON.parse(tsconfig).compilerOptions, declaration: false, sourceMap: true };
  const { outputText, sourceMapText } = transpileModule(source, { fileName, compilerOptions });
  mkdirSync(cacheFolder, { recursive: true, mode: 0o700 });
  writeWhole(`${target}.map`, sourceMapText);
  writeWhole(target, outputText);
}

require.extensions['.ts'] = (module, filename) => {
  const source = readFileSync(filename, 'utf8');
  const target = join(cacheFolder, createHash('sha256').update(version).update(tsconfig).update(source).digest('hex'));
  if (!existsSync(target)) compile(source, filename, target);
  sourceMaps.set(filename, `${target}.map`);
  module._compile(readFileSync(target, 'utf8'), filename, 'commonjs');
};

function describeFrame(frame) {
  const [file, line, column] = [frame.getFileName(), frame.getLineNumber(), frame.getColumnNumber()];
  if (!sourceMaps.has(file)) return String(frame);
  if (typeof sourceMaps.get(file) === 'string')
    sourceMaps.set(file, new SourceMap(JSON.parse(readFileSync(sourceMaps.get(file), 'utf8'))));
  const { originalLine, originalColumn } = sourceMaps.get(file).findEntry(line - 1, column - 1);
  return String(frame).replace(`:${line}:${column}`, `:${originalLine + 1}:${originalColumn + 1}`);
}

/** Gives stacks the sources' line numbers. Node's own support would read every dependency's maps at start-up. */
function mapStacks() {
  Error.prepareStackTrace = (error, frames) =>
    [Error.prototype.toString.call(error), ...frames.map(describeFrame)].join('\n    at ');
}

mapStacks();
module.exports = { mapStacks };
