import { pipeline } from 'node:stream/promises';
import { COUNTRIES } from '../engine/types';
import { entriesAsCsv } from '../services/audit/export';
import { matching } from '../services/audit/find';
import { recordRationed } from '../services/audit/rationed';
import { OPERATOR } from '../services/audit/record';
import { withExistingHub } from './hub-flags';

export function printAudit({
  database,
  since,
  until,
}: {
  database?: string;
  since?: Date;
  until?: Date;
}): Promise<void> {
  return withExistingHub({ database }, async (hub) => {
    for (const country of COUNTRIES)
      await recordRationed(hub.store, OPERATOR, {
        kind: 'EXPORT',
        action: 'audit',
        subject: { country, name: 'Audit trail' },
      });
    await pipeline(entriesAsCsv(hub, matching({ since, until })), process.stdout, { end: false });
  });
}
