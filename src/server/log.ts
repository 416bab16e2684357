import type { Writable } from 'node:stream';
import { pino, stdTimeFunctions, type Logger } from 'pino';

const API_KEY = /bb_[\w-]{43}/g;
const MOST_UNWRITTEN_BYTES = 16 << 20;

/** One JSON object a line. A log that nobody reads, or whose disk is full, loses lines rather than stopping the hub. */
export function createLog(level: string, stream: Writable = process.stderr): Logger {
  stream.on('error', () => undefined);
  return pino(
    { level, timestamp: stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    {
      write(line) {
        // Nothing logs a key on purpose, but an error may quote one that a client sent in the wrong place.
        if (stream.writableLength < MOST_UNWRITTEN_BYTES) stream.write(line.replace(API_KEY, 'bb_…'));
      },
    },
  );
}
