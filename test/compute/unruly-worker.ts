import { appendFileSync, readFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { outcomeOf } from '../../src/compute/outcome';
import { refuse } from '../../src/engine/faults';
import { refuseFile } from '../../src/files/file-error';

export interface UnrulyJob {
  /** Gains a byte with each attempt. */
  tally: string;
  /** What each attempt does. Later ones answer with the thread's id. */
  script: ('exit' | 'uncaught' | 'throw' | 'refuse' | 'refuseFile' | 'hang')[];
}

export default function run({ tally, script }: UnrulyJob) {
  appendFileSync(tally, '.');
  const act = script[readFileSync(tally).length - 1];
  return outcomeOf(() => {
    if (act === 'exit') process.exit(3);
    if (act === 'throw') throw new RangeError('A bug');
    if (act === 'refuse') refuse(['antenna', 'heightM'], 'Too high.');
    if (act === 'refuseFile') refuseFile('Not a number.', 7, 'Line');
    if (act === 'uncaught') setImmediate(() => JSON.parse('{'));
    return act ? new Promise(() => undefined) : threadId;
  });
}
