const { availableParallelism } = require('node:os');

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testRunner: '<rootDir>/test/support/runner.cjs',
  transform: {},
  // Jest would leave one core idle, which on two cores is half of them.
  maxWorkers: Math.min(availableParallelism(), 6),
  // A guard against hangs, not a measure of speed.
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1.5GB',
};
