import { Router, type RequestHandler, type Response } from 'express';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { VERDICT_STATUSES } from '../engine/agreement/verdict-types';
import { COUNTRIES, TECHNOLOGIES } from '../engine/types';
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS, type ExportFormat } from '../files/export/formats';
import { parseFilter } from '../services/exports/filter-text';
import { streamExport, type Export } from '../services/exports/stations';
import type { Hub } from '../services/hub';
import { decimal, flag, parseQuery, text } from './query-string';
import { contextOf, requireKey } from './requests';

/** Proxies refuse an answer whose headers pass 4 KiB. */
const MAX_WARNING_BYTES = 3000;
/** A client that takes no bytes for this long is cut off, which frees its slot. */
const MAX_STALL_MS = 60_000;

// Strict, since a misspelt filter would hand out too much.
const EXPORT_QUERY = z
  .strictObject({
    format: z.enum(EXPORT_FORMAT_NAMES),
    holderId: text,
    country: z.enum(COUNTRIES),
    within: text,
    band: text,
    stationIds: text.transform((ids) => ids.split(',')),
    name: text,
    externalId: text,
    nameContains: text,
    technology: z.enum(TECHNOLOGIES),
    status: z.enum(VERDICT_STATUSES),
    provisional: flag,
    withinKmOfBorder: decimal,
    on: text,
  })
  .partial();

/** A JSON array in ASCII. Where room is short, the cells that each warning names as examples go. */
function warningsHeader(warnings: readonly string[]): string {
  const encode = (texts: readonly string[]): string =>
    JSON.stringify(texts).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const whole = encode(warnings);
  return whole.length <= MAX_WARNING_BYTES ? whole : encode(warnings.map((each) => each.replace(/ \(".*\)/, '')));
}

/** A fault after the first byte breaks the connection, so that no client takes half a file for the whole. */
async function sendFile(response: Response, format: ExportFormat, { chunks, warnings, on }: Export): Promise<void> {
  const { extension, contentType } = EXPORT_FORMATS[format];
  response
    .attachment(`stations-${on}.${extension}`)
    .set({ 'Content-Type': contentType, 'Borderband-Warnings': warningsHeader(warnings) });
  response.setTimeout(MAX_STALL_MS, () => response.writableNeedDrain && response.destroy());
  await pipeline(chunks, response);
}

const download: RequestHandler = async (request, response) => {
  const { format = 'csv', ...query } = parseQuery(EXPORT_QUERY, request);
  const { context } = contextOf(response);
  const left = new AbortController();
  response.once('close', () => left.abort());
  const filter = await parseFilter(context, query);
  try {
    await streamExport(context, { format, filter, signal: left.signal }, (file) => sendFile(response, format, file));
  } catch (error) {
    // A client that leaves is no fault of the hub's.
    if (error !== left.signal.reason && (error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE')
      throw error;
  }
};

export function exportRoutes(hub: Hub): Router {
  return Router().get('/exports/stations', requireKey(hub), download);
}
