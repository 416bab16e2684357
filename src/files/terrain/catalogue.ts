import { createHash } from 'node:crypto';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { refuse } from '../../engine/faults';
import { digestOf, HASHED_BYTES } from './digest';
import { BrokenFileError, cornerInName, tileName } from './raster';
import { headerReaderFor, readHeader, type FoundFile, type TerrainFile } from './terrain-file';

/** Raise it when a change to the readers changes any height, so that stored exposures are computed again. */
const READER_VERSION = 1;
/** Its content counts towards the fingerprint, for edits that sampling a huge model could miss. */
const VERSION_FILE = 'VERSION';
const ARCHIVE = /\.(zip|gz|bz2|7z|tar|tgz)$/i;
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'it is not a folder',
  EACCES: 'permission is denied',
};

export interface BrokenFile {
  /** Names the file and the cause. */
  description: string;
  /** Where its name gives its place. */
  tile: string | null;
}

/** All that is known of a terrain folder before any height is read. It is plain data. */
export interface Catalogue {
  /** In an order that follows from their content alone. */
  files: TerrainFile[];
  brokenFiles: BrokenFile[];
  fingerprint: string;
  warnings: string[];
}

export function describeBroken(name: string, cause: string): string {
  return `${name} is broken (${cause})`;
}

/** Follows links, and enters each folder once. Hidden entries, such as macOS's `._` copies, are left out. */
async function* walk(path: string, prefix: string, seen: Set<string>): AsyncGenerator<FoundFile> {
  const real = await realpath(path);
  if (seen.has(real)) return;
  seen.add(real);
  for (const entry of (await readdir(path)).filter((each) => !each.startsWith('.') && each !== 'lost+found').sort()) {
    const file = { name: prefix + entry, path: join(real, entry) };
    const status = await stat(file.path).catch((error: unknown) => {
      if (headerReaderFor(entry)) throw error;
    });
    if (status?.isDirectory()) yield* walk(file.path, `${file.name}/`, seen);
    else if (status?.isFile()) yield { ...file, bytes: status.size, modifiedMs: status.mtimeMs };
  }
}

/** The header places a file; a TIFF's list of blocks changes with nearly any edit of compressed data. */
function identityOf({ raster }: TerrainFile, digest: string): string {
  const { layout, ...grid } = raster;
  const hash = createHash('sha256').update(digest).update(JSON.stringify(grid));
  if (layout.format === 'GeoTIFF') hash.update(layout.chunks).update(JSON.stringify({ ...layout, chunks: null }));
  return hash.digest('hex');
}

async function scan(directory: string, hashedBytes: number): Promise<Catalogue> {
  const found: FoundFile[] = [];
  for await (const file of walk(directory, '', new Set())) found.push(file);
  const share = hashedBytes / found.reduce((sum, file) => sum + (headerReaderFor(file.name) ? file.bytes : 0), 0);
  const files = new Map<string, TerrainFile>();
  const brokenFiles: BrokenFile[] = [];
  const marks: string[] = [];
  for (const file of found) {
    if (file.name === VERSION_FILE) marks.push(await digestOf(file, 1));
    const reader = headerReaderFor(file.name);
    if (!reader) continue;
    const digest = await digestOf(file, share);
    try {
      const read = await readHeader(file, reader);
      files.set(identityOf(read, digest), read);
    } catch (error) {
      if (!(error instanceof BrokenFileError)) throw error;
      const corner = cornerInName(file.name);
      brokenFiles.push({
        description: describeBroken(file.name, error.message),
        tile: corner && tileName(corner.south, corner.west),
      });
      marks.push(digest);
    }
  }
  const warnings = brokenFiles.map(({ description }) => `Terrain file ${description}. It is not used.`);
  const archives = found.filter(({ name }) => ARCHIVE.test(name));
  if (archives.length > 0) {
    const others = archives.length > 1 ? ` and ${archives.length - 1} more` : '';
    warnings.push(`Terrain archives are not read: unpack ${archives[0].name}${others}.`);
  }
  const identities = [...files.keys()].sort();
  const fingerprint = createHash('sha256')
    .update([READER_VERSION, ...identities, ...marks.sort()].join())
    .digest('hex');
  return {
    files: identities.map((identity) => files.get(identity) as TerrainFile),
    brokenFiles,
    fingerprint,
    warnings,
  };
}

/** Finds the terrain files in a folder and below it, and reads their headers. */
export async function readCatalogue(directory: string, hashedBytes = HASHED_BYTES): Promise<Catalogue> {
  const catalogue = await scan(directory, hashedBytes).catch((error: NodeJS.ErrnoException) => {
    if (!error.syscall) throw error;
    return refuse(
      [],
      `Cannot read the terrain at ${error.path ?? directory}: ${CAUSES[error.code ?? ''] ?? error.code}.`,
    );
  });
  if (catalogue.files.length === 0) {
    const message = `${directory} holds no usable terrain file (.tif, .hgt, .dt0, .dt1 or .dt2).`;
    refuse([], [message, ...catalogue.warnings.slice(0, 10)].join('\n'));
  }
  return catalogue;
}
