import { existsSync } from 'node:fs';
import { InputError, refuse } from '../engine/faults';
import type { ImportKind, ImportProgress, ImportStep } from '../entities/import';
import type { LicenceHolder } from '../entities/licences';
import { overlaid } from '../files/mapping';
import { OPERATOR } from '../services/audit/record';
import type { Hub } from '../services/hub';
import { mappingNamed } from '../services/imports/mappings';
import { refuseIdleOptions, runImport } from '../services/imports/run';
import type { Mirror } from '../services/stations/mirror';
import { DEFAULT_DATABASE, withHub } from './hub-flags';
import { reportLines } from './import-report';
import { progress } from './io';
import { mappingOf, patternsOf, readFiles, saveMapping } from './reading';
import type { ReadingFlags } from './reading-flags';

export interface ImportFlags extends ReadingFlags {
  database?: string;
  holder?: string;
  kind: Lowercase<ImportKind>;
  dryRun?: boolean;
  mirror?: boolean;
  onlyItsBands?: boolean;
  maxRemovals?: number;
  hubMapping?: string;
  terrain?: string;
  json?: boolean;
  threads?: number;
}

/** Opening would create it, and a mistyped path would pass for a hub with nothing in it. */
export function requireDatabase(database = DEFAULT_DATABASE): void {
  if (!database.includes('://') && !existsSync(database)) refuse('--database', `There is no file ${database}.`);
}

export async function holderOfFlag(hub: Hub, code: string): Promise<LicenceHolder> {
  return (
    (await hub.registers.current()).holderWithCode(code) ??
    refuse('--holder', `No holder has the code "${code}". Register it first, or import it with --kind licences.`)
  );
}

function mirrorOf({ mirror, onlyItsBands, maxRemovals }: ImportFlags): Mirror | null {
  if (mirror) return { onlyItsBands, maxRemovals };
  if (onlyItsBands || maxRemovals !== undefined)
    refuse(onlyItsBands ? '--only-its-bands' : '--max-removals', 'Needs --mirror.');
  return null;
}

/** The hub names its option as the API does. */
function withFlagNames(error: unknown): never {
  if (!(error instanceof InputError) || !error.faults.some(({ field }) => field[0] === 'maxRemovals')) throw error;
  throw new InputError(error.faults.map((each) => ({ ...each, field: ['--max-removals'] })));
}

export async function importFile(paths: readonly string[], flags: ImportFlags): Promise<void> {
  const { database, terrain, threads, dryRun = false } = flags;
  const kind = flags.kind.toUpperCase() as ImportKind;
  // Licences are the first thing that a new hub gets.
  if (kind !== 'LICENCES') requireDatabase(database);
  const mirror = mirrorOf(flags);
  const [own, bytes, patterns] = [await mappingOf(flags), await readFiles(paths), patternsOf(flags)];
  const bars: Partial<Record<ImportStep, ReturnType<typeof progress>>> = {
    COMPUTING: progress('Computing cells'),
    STORING: progress('Storing cells'),
  };
  const onProgress = ({ step, done, total }: ImportProgress): void =>
    total > 0 ? bars[step]?.update(done, total) : undefined;

  const report = await withHub({ database, terrainDirectory: terrain, threads }, async (hub) => {
    const holder = flags.holder === undefined ? null : await holderOfFlag(hub, flags.holder);
    const saved =
      flags.hubMapping === undefined ? null : await mappingNamed(hub, holder, flags.hubMapping, '--hub-mapping');
    const task = {
      hub,
      actor: OPERATOR,
      kind,
      bytes,
      reading: overlaid(saved?.mapping ?? {}, own),
      mirror,
      dryRun,
      patterns,
      holder,
      country: holder?.country ?? null,
      onProgress,
    };
    refuseIdleOptions(task, (option) => `--${option}`);
    for (const warning of hub.pool.warnings) console.error(`Warning: ${warning}`);
    return runImport(task)
      .catch(withFlagNames)
      .finally(() => bars.STORING?.done());
  });
  console.log(
    flags.json
      ? JSON.stringify({ dryRun, ...report }, null, 2)
      : [...reportLines(paths.join(', '), report, dryRun)].join('\n'),
  );
  saveMapping(flags, own, paths);
}
