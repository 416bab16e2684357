import { setImmediate as pause } from 'node:timers/promises';
import { DefaultDeserializer, DefaultSerializer } from 'node:v8';

const ITEMS_IN_PIECE = 500;
const BYTES_IN_PIECE = 1 << 20;
const SLICE_MS = 5;

// A thread's message is cloned in one go, which for 100,000 rows would hold up the main thread for most of a second.
// These two write and read a value in pieces, and pause between them. One serializer writes all the pieces, so an
// object that many rows share, such as an antenna pattern, is still written once and stays shared.

type Head =
  | { kind: 'whole' }
  | { kind: 'bytes'; length: number }
  | { kind: 'array'; length: number }
  | { kind: 'object'; keys: string[] };

function isLong(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > ITEMS_IN_PIECE;
}

/** Looks for long arrays and buffers two objects deep, which is where files keep their rows. */
function holdsLong(value: unknown, depth = 2): value is Record<string, unknown> {
  if (depth === 0 || Object.prototype.toString.call(value) !== '[object Object]') return false;
  return Object.values(value as object).some(
    (each) => isLong(each) || Buffer.isBuffer(each) || holdsLong(each, depth - 1),
  );
}

function pauser(): () => Promise<void> {
  let deadlineMs = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() < deadlineMs) return;
    await pause();
    deadlineMs = performance.now() + SLICE_MS;
  };
}

async function copy(from: Uint8Array, to: Uint8Array): Promise<Uint8Array> {
  const breathe = pauser();
  for (let at = 0; at < from.length; at += BYTES_IN_PIECE) {
    to.set(from.subarray(at, at + BYTES_IN_PIECE), at);
    await breathe();
  }
  return to;
}

/** Memory that threads share is never copied between them, and is still there if a crashed job must run again. */
export function toShared(bytes: Uint8Array): Promise<Uint8Array> {
  return copy(bytes, new Uint8Array(new SharedArrayBuffer(bytes.length)));
}

export async function writeInPieces(root: unknown): Promise<Uint8Array> {
  const serializer = new DefaultSerializer();
  const breathe = pauser();
  const writeHead = (head: Head): boolean => serializer.writeValue(head);
  const write = async (value: unknown): Promise<void> => {
    if (isLong(value)) {
      writeHead({ kind: 'array', length: value.length });
      for (let at = 0; at < value.length; at += ITEMS_IN_PIECE) {
        serializer.writeValue(value.slice(at, at + ITEMS_IN_PIECE));
        await breathe();
      }
    } else if (Buffer.isBuffer(value)) {
      writeHead({ kind: 'bytes', length: value.length });
      serializer.writeRawBytes(value);
    } else if (holdsLong(value)) {
      writeHead({ kind: 'object', keys: Object.keys(value) });
      for (const each of Object.values(value)) await write(each);
    } else {
      writeHead({ kind: 'whole' });
      serializer.writeValue(value);
    }
  };
  serializer.writeHeader();
  await write(root);
  return toShared(serializer.releaseBuffer());
}

export function readInPieces(bytes: Uint8Array): Promise<unknown> {
  const deserializer = new DefaultDeserializer(bytes);
  const breathe = pauser();
  const read = async (): Promise<unknown> => {
    const head = deserializer.readValue() as Head;
    if (head.kind === 'whole') return deserializer.readValue();
    if (head.kind === 'bytes') return copy(deserializer.readRawBytes(head.length), Buffer.allocUnsafeSlow(head.length));
    if (head.kind === 'object') {
      const entries: [string, unknown][] = [];
      for (const key of head.keys) entries.push([key, await read()]);
      return Object.fromEntries(entries);
    }
    const items: unknown[] = [];
    while (items.length < head.length) {
      items.push(...(deserializer.readValue() as unknown[]));
      await breathe();
    }
    return items;
  };
  deserializer.readHeader();
  return read();
}
