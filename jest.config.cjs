module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }] },
  // A guard against hangs, not a measure of speed.
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1GB',
};
