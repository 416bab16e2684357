import { spawnSync } from 'node:child_process';

/** Whether that command runs and succeeds here. */
export const works = (command: string, ...args: string[]) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/** For tests that need another program. `.ci/run` installs them all, and sets REQUIRE_PROGRAMS so that none is skipped. */
export function describeWithProgram(name: string, present: boolean, body: () => void) {
  if (!present && process.env.REQUIRE_PROGRAMS === '1')
    throw new Error(`REQUIRE_PROGRAMS is set, but ${name} is missing.`);
  if (!present) process.stderr.write(`SKIPPED the tests with ${name}, which is not installed.\n`);
  (present ? describe : describe.skip)(name, body);
}
