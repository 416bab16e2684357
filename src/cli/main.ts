#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../engine/faults';
import { readFlagsFromEnvironment } from './environment';

const EXIT_BAD_INPUT = 2;
const EXIT_FAILURE = 1;

// Each file only declares its flags. Its action loads the heavy code lazily, to keep start-up quick:
//   const { run } = require('./heavy') as typeof import('./heavy');
const COMMANDS = [
  './serve',
  './key',
  './provider',
  './audit',
  './agreement',
  './check',
  './remedy',
  './import',
  './export',
  './template',
  './terrain',
  './backup',
  './move',
];

async function main(): Promise<void> {
  const { version, description } = require('../../package.json') as { version: string; description: string };
  const program = new Command('borderband').description(description).version(version).exitOverride();
  for (const file of COMMANDS) (require(file) as { register(program: Command): void }).register(program);
  readFlagsFromEnvironment(program);
  await program.parseAsync();
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  console.error(error instanceof Error ? error.message || String(error) : error);
  if (process.env.BORDERBAND_LOG_LEVEL === 'debug') console.error(error);
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
});
