import type { Readable } from 'node:stream';
import { createInflateRaw } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { fromBuffer, type Entry, type ZipFile, type ZipFileOptions } from 'yauzl';
import { FileError, refuseFile } from '../file-error';
import { MAX_RECORD_BYTES, MAX_UNPACKED_BYTES, MAX_WORKBOOK_PARTS, MEBIBYTE } from '../limits';

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Record<string, string | undefined>): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Asked between chunks. */
  isDone?(): boolean;
}

const MAX_DEPTH = 100;
const DEFLATED = 8;
/** Each chunk is a trip to another thread, and at zlib's usual 16 KiB those take most of the time. */
const CHUNK_BYTES = 1 << 18;

/** A copy of a piece of XML, since a slice would keep its whole chunk alive. */
export function detached(text: string): string {
  return text.length > 12 ? Buffer.from(text).toString() : text;
}

export function refuseDamaged(cause: string): never {
  refuseFile(`The workbook is damaged, and cannot be read: ${cause}`);
}

async function guarded<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof FileError) throw error;
    refuseDamaged((error as Error).message.slice(0, 200).replace(/\p{Cc}/gu, ' '));
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/**
 * The zip archive behind a workbook. Parts are only ever streamed. The limit on the unpacked size is checked against
 * the archive's directory, and any part fails at the moment when it outgrows what the directory claims.
 */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static open(bytes: Buffer): Promise<Archive> {
    return guarded(async () => {
      const zip = await new Promise<ZipFile>((resolve, reject) =>
        fromBuffer(bytes, { lazyEntries: true, validateEntrySizes: true }, (error, file) =>
          error ? reject(error) : resolve(file),
        ),
      );
      if (zip.entryCount > MAX_WORKBOOK_PARTS)
        refuseFile(`The workbook has more than the limit of ${MAX_WORKBOOK_PARTS} parts.`);
      const entries = new Map<string, Entry>();
      await new Promise((resolve, reject) => {
        zip.on('entry', (entry: Entry) => {
          entries.set(entry.fileName.toLowerCase(), entry);
          zip.readEntry();
        });
        zip.on('end', resolve).on('error', reject).readEntry();
      });
      if ([...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) {
        refuseFile(`The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MEBIBYTE} MiB.`);
      }
      return new Archive(zip, entries);
    });
  }

  get paths(): string[] {
    return [...this.entries.values()].map(({ fileName }) => fileName);
  }

  /** Null for a part that is absent. */
  sizeOf(path: string): number | null {
    return this.entries.get(path.toLowerCase())?.uncompressedSize ?? null;
  }

  /** Stops early when `take` returns true. */
  stream(path: string, take: (chunk: Buffer) => boolean): Promise<boolean> {
    const entry = this.entries.get(path.toLowerCase()) ?? refuseDamaged('a part that it lists is missing.');
    return guarded(async () => {
      if (entry.isEncrypted()) refuseFile('The archive has a password. Save it without one.');
      const isDeflated = entry.compressionMethod === DEFLATED;
      const raw = await new Promise<Readable>((resolve, reject) =>
        this.zip.openReadStream(entry, (isDeflated ? { decompress: false } : {}) as ZipFileOptions, (error, stream) =>
          error ? reject(error) : resolve(stream),
        ),
      );
      const chunks = isDeflated ? raw.pipe(createInflateRaw({ chunkSize: CHUNK_BYTES })) : raw;
      raw.on('error', (error) => chunks.destroy(error));
      let byteCount = 0;
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        if ((byteCount += chunk.length) > entry.uncompressedSize) refuseDamaged('a part has too many bytes.');
        if (take(chunk)) return true;
      }
      if (byteCount < entry.uncompressedSize) refuseDamaged('a part is cut off.');
      return false;
    });
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const parser = new SaxesParser({ xmlns: false, position: false });
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let depth = 0;
    let bytesSinceTag = 0;
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) refuseDamaged('its XML is nested too deeply.');
      bytesSinceTag = 0;
      visitor.open(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      visitor.close?.(localName(name));
    });
    if (visitor.text) {
      parser.on('text', visitor.text);
      parser.on('cdata', visitor.text);
    }
    const stopped = await this.stream(path, (chunk) => {
      decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
      if (bytesSinceTag > MAX_RECORD_BYTES) {
        refuseFile(`The workbook has a value longer than the limit of ${MAX_RECORD_BYTES / MEBIBYTE} MiB.`);
      }
      bytesSinceTag += chunk.length;
      parser.write(decoder.decode(chunk, { stream: true }));
      return visitor.isDone?.() ?? false;
    });
    if (!stopped && depth > 0) refuseDamaged('its XML is cut off.');
  }
}
