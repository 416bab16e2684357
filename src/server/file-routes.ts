import { Router, type ErrorRequestHandler, type Request, type RequestHandler } from 'express';
import { z } from 'zod';
import { VERDICT_STATUSES } from '../engine/agreement/verdict-types';
import { refuse } from '../engine/faults';
import { COUNTRIES, TECHNOLOGIES } from '../engine/types';
import { IMPORT_KINDS } from '../entities/import';
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS } from '../files/export/formats';
import { MAX_FILE_BYTES, MEBIBYTE } from '../files/limits';
import { exportStations } from '../services/exports/stations';
import type { Hub } from '../services/hub';
import { BusyError } from '../services/imports/slots';
import { startImport } from '../services/imports/start';
import { decimal, flag, httpError, parseQuery, text } from './query-string';
import { contextOf, requireKey } from './requests';

const RETRY_AFTER_S = 5;
/** Proxies refuse an answer whose headers pass 4 KiB. */
const MAX_WARNING_BYTES = 3000;

// Strict, since a misspelt `dryRun` would store the file, and a misspelt filter would hand out too much.
const IMPORT_QUERY = z
  .strictObject({
    kind: z.enum(IMPORT_KINDS),
    holderId: text,
    dryRun: flag,
    fileName: text,
    column: z.union([text.transform((one) => [one]), z.array(text)]),
    sheet: text,
    crs: text,
    technology: z.enum(TECHNOLOGIES),
  })
  .partial();

const EXPORT_QUERY = z
  .strictObject({
    format: z.enum(EXPORT_FORMAT_NAMES),
    holderId: text,
    country: z.enum(COUNTRIES),
    nameContains: text,
    technology: z.enum(TECHNOLOGIES),
    status: z.enum(VERDICT_STATUSES),
    provisional: flag,
    withinKmOfBorder: decimal,
    on: text,
  })
  .partial();

/** A header may itself hold `=`. */
function parseColumn(pair: string): { header: string; field: string } {
  const at = pair.lastIndexOf('=');
  if (at < 1) refuse('column', 'Must be HEADER=FIELD.');
  return { header: pair.slice(0, at), field: pair.slice(at + 1) };
}

/** Unlike `express.raw`, it refuses without first reading the rest. */
async function receive(request: Request): Promise<Buffer> {
  const tooLarge = httpError(413, `The file is larger than the limit of ${MAX_FILE_BYTES / MEBIBYTE} MiB.`);
  if (Number(request.headers['content-length']) > MAX_FILE_BYTES) throw tooLarge;
  if (request.is('multipart') || (request.headers['content-encoding'] ?? 'identity') !== 'identity')
    throw httpError(415, "Send the file's own bytes as the body, with no form around them and no compression.");
  const chunks: Buffer[] = [];
  let byteCount = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      byteCount += chunk.length;
      if (byteCount > MAX_FILE_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    throw httpError(400, 'The upload was cut off.');
  }
  if (byteCount <= MAX_FILE_BYTES) return Buffer.concat(chunks);
  request.resume();
  throw tooLarge;
}

const upload: RequestHandler = async (request, response) => {
  const { column, ...options } = parseQuery(IMPORT_QUERY, request);
  const { context } = contextOf(response);
  const { id } = await startImport(context, { ...options, columns: column?.map(parseColumn) }, () => receive(request));
  response.status(202).json({ id });
};

/** A JSON array in ASCII. Where room is short, the cells that each warning names as examples go. */
function warningsHeader(warnings: readonly string[]): string {
  const encode = (texts: readonly string[]): string =>
    JSON.stringify(texts).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const whole = encode(warnings);
  return whole.length <= MAX_WARNING_BYTES ? whole : encode(warnings.map((each) => each.replace(/ \(".*\)/, '')));
}

const download: RequestHandler = async (request, response) => {
  const { format = 'csv', ...filter } = parseQuery(EXPORT_QUERY, request);
  const left = new AbortController();
  response.once('close', () => left.abort(httpError(400, 'The client has left.')));
  const { bytes, warnings, on } = await exportStations(contextOf(response).context, {
    format,
    filter,
    signal: left.signal,
  });
  const { extension, contentType } = EXPORT_FORMATS[format];
  response
    .attachment(`stations-${on}.${extension}`)
    .set({
      'Content-Type': contentType,
      'X-Content-Type-Options': 'nosniff',
      'Borderband-Warnings': warningsHeader(warnings),
    })
    .send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
};

const askToRetry: ErrorRequestHandler = (error: unknown, _, response, next) => {
  if (!(error instanceof BusyError)) return next(error);
  response.setHeader('Retry-After', RETRY_AFTER_S);
  next(httpError(429, error.message));
};

export function fileRoutes(hub: Hub): Router {
  return Router()
    .post('/imports', requireKey(hub), upload, askToRetry)
    .get('/exports/stations', requireKey(hub), download);
}
