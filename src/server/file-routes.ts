import { Router, type ErrorRequestHandler, type Request, type RequestHandler } from 'express';
import { z } from 'zod';
import { refuse } from '../engine/faults';
import { TECHNOLOGIES } from '../engine/types';
import { IMPORT_KINDS } from '../entities/import';
import { MAX_FILE_BYTES, MEBIBYTE } from '../files/limits';
import { splitPair } from '../files/mapping';
import type { Hub } from '../services/hub';
import { BusyError } from '../services/imports/slots';
import { previewImport, startImport, type ImportRequest } from '../services/imports/start';
import { flag, httpError, parseQuery, text } from './query-string';
import { contextOf, requireKey } from './requests';

const RETRY_AFTER_S = 5;

const texts = z.union([text.transform((one) => [one]), z.array(text)]);

// Strict, since a misspelt `dryRun` would store the file.
const IMPORT_QUERY = z
  .strictObject({
    kind: z.enum(IMPORT_KINDS),
    holderId: text,
    dryRun: flag,
    fileName: text,
    column: texts,
    set: texts,
    sheet: texts,
    mapping: text,
    mirror: z.enum(['true', 'false', 'bands']),
    maxRemovals: text.regex(/^\d{1,9}$/, 'Must be a whole number.').transform(Number),
    crs: text,
    technology: z.enum(TECHNOLOGIES),
  })
  .partial();

function importRequestOf(request: Request): ImportRequest {
  const { column = [], set = [], sheet, mirror = 'false', maxRemovals, ...options } = parseQuery(IMPORT_QUERY, request);
  if (mirror === 'false' && maxRemovals !== undefined) refuse('maxRemovals', 'Is only for a mirror.');
  return {
    ...options,
    mirror: mirror === 'false' ? null : { onlyItsBands: mirror === 'bands', maxRemovals },
    sheets: sheet,
    columns: column.map((pair) => splitPair(pair, 'column')).map(([header, field]) => ({ header, field })),
    set: set.map((pair) => splitPair(pair, 'set')).map(([field, value]) => ({ field, value })),
  };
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
  const { id } = await startImport(contextOf(response).context, importRequestOf(request), () => receive(request));
  response.status(202).json({ id });
};

const preview: RequestHandler = async (request, response) => {
  response.json(await previewImport(contextOf(response).context, importRequestOf(request), () => receive(request)));
};

const askToRetry: ErrorRequestHandler = (error: unknown, _, response, next) => {
  if (!(error instanceof BusyError)) return next(error);
  response.setHeader('Retry-After', RETRY_AFTER_S);
  next(httpError(429, error.message));
};

export function fileRoutes(hub: Hub): Router {
  return Router()
    .post('/imports', requireKey(hub), upload, askToRetry)
    .post('/imports/preview', requireKey(hub), preview, askToRetry);
}
