// Runs a test file with jest's own framework, but outside its sandbox. In the sandbox every file loads all
// dependencies anew, which takes seconds, every use of a global is a slow call, and ES modules cannot be required.
// The price is that files in one process share the product's modules, and that `jest.mock` does not exist.
const asyncHooks = require('node:async_hooks');
const { createRequire } = require('node:module');
const { join, sep } = require('node:path');
const circus = require('jest-circus/runner').default;
const { ModuleMocker } = require('jest-mock');
const { mapStacks } = require('../../scripts/load-typescript.cjs');

/** The framework keeps a file's tests in its module, and helpers register hooks as they load. */
const LOADED_FOR_EACH_FILE = [join(__dirname, '..') + sep, `${sep}jest-circus${sep}`];
const KEPT = [__filename, join(__dirname, 'warm-pool.ts')];
const CIRCUS_HANDLERS = Symbol.for('EVENT_HANDLERS');

function forgetLastFile() {
  for (const path of Object.keys(require.cache))
    if (!KEPT.includes(path) && LOADED_FOR_EACH_FILE.some((part) => path.includes(part)))
      Reflect.deleteProperty(require.cache, path);
  Reflect.deleteProperty(globalThis, CIRCUS_HANDLERS);
}

/** The framework makes an AsyncLocalStorage for each file, and each one left enabled slows every later promise. */
const storages = [];
asyncHooks.AsyncLocalStorage = class extends asyncHooks.AsyncLocalStorage {
  constructor(...options) {
    super(...options);
    storages.push(this);
  }
};

function jestObject(mocker, testPath) {
  const methods = ['fn', 'spyOn', 'mocked', 'replaceProperty', 'clearAllMocks', 'restoreAllMocks'];
  const bound = methods.map((name) => [name, mocker[name].bind(mocker)]);
  return { ...Object.fromEntries(bound), requireActual: createRequire(testPath) };
}

module.exports = async function runFile(globalConfig, config, _sandbox, _runtime, testPath, report) {
  forgetLastFile();
  mapStacks();
  const mocker = new ModuleMocker(globalThis);
  globalThis.jest = jestObject(mocker, testPath);
  const variables = { ...process.env };
  const runtime = {
    requireModule: require,
    requireInternalModule: require,
    unstable_shouldLoadAsEsm: () => false,
    setGlobalsForRuntime() {},
    enterTestCode() {},
    leaveTestCode() {},
  };
  try {
    return await circus(globalConfig, config, { global: globalThis }, runtime, testPath, report);
  } finally {
    mocker.restoreAllMocks();
    for (const storage of storages.splice(0)) storage.disable();
    for (const name of Object.keys(process.env)) if (!(name in variables)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, variables);
  }
};
