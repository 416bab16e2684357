module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }] },
  // Jest's sandbox makes every use of a global a slow call, which slows the engine's arithmetic a hundredfold.
  sandboxInjectedGlobals: ['Math', 'Number', 'Infinity'],
  // A guard against hangs, not a measure of speed.
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1GB',
};
