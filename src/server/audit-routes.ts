import { Router } from 'express';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { allOf } from '../db/sql';
import { AUDIT_KINDS } from '../entities/access/audit-entry';
import { entriesAsCsv } from '../services/audit/export';
import { matching } from '../services/audit/find';
import type { Hub } from '../services/hub';
import { ownedBy } from '../services/visibility';
import { parseQuery, text } from './query-string';
import { contextOf, requireKey } from './requests';

const instant = z.iso
  .datetime({ offset: true, error: 'Must be an instant such as 2026-03-01T00:00:00Z.' })
  .transform((value) => new Date(value));

const AUDIT_QUERY = z
  .strictObject({
    subjectId: text,
    actorId: text,
    holderId: text,
    kind: z.enum(AUDIT_KINDS),
    since: instant,
    until: instant,
  })
  .partial();

export function auditRoutes(hub: Hub): Router {
  return Router().get('/exports/audit', requireKey(hub), async (request, response) => {
    const { context } = contextOf(response);
    const where = allOf(ownedBy(context.caller), matching(parseQuery(AUDIT_QUERY, request)));
    await context.recordExport({ name: 'Audit trail' });
    response.attachment(`audit-${context.today}.csv`);
    await pipeline(entriesAsCsv(hub, where), response).catch((error: NodeJS.ErrnoException) => {
      // A client may leave before the end.
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    });
  });
}
