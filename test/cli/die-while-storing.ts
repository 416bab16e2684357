// Preloaded into a command, to kill it once a first batch of an import's stations is written but not committed.
import { isMainThread } from 'node:worker_threads';
import 'reflect-metadata';
import { Transaction } from '../../src/db/transaction';
import { Station } from '../../src/entities/station';

const { insert } = Transaction.prototype;
let batches = 0;
if (isMainThread) {
  Transaction.prototype.insert = function (entity, rows) {
    if (entity === (Station as unknown) && ++batches === 2) process.kill(process.pid, 'SIGKILL');
    return insert.call(this, entity, rows);
  };
}
