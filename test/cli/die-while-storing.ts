// Preloaded into a command, to kill it once an import's stations and cells are written but not committed.
import { isMainThread } from 'node:worker_threads';
import 'reflect-metadata';
import { Transaction } from '../../src/db/transaction';
import { StoredCell } from '../../src/entities/station';

const { insert } = Transaction.prototype;
if (isMainThread) {
  Transaction.prototype.insert = async function (entity, rows) {
    await insert.call(this, entity, rows);
    if (entity === (StoredCell as unknown)) process.kill(process.pid, 'SIGKILL');
  };
}
