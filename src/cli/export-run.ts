import { realpathSync } from 'node:fs';
import { dayFaults } from '../engine/days';
import { refuse, refuseAny } from '../engine/faults';
import type { Country } from '../engine/types';
import { EXPORT_FORMAT_NAMES, type ExportFormat } from '../files/export/formats';
import { asAdministration, asHolder } from '../services/access';
import { Context } from '../services/context';
import { exportStations } from '../services/exports/stations';
import type { StationFilter } from '../services/stations/find';
import { counted, outputFormat } from './check-output';
import { DEFAULT_DATABASE, withHub } from './hub-flags';
import { holderOfFlag, requireDatabase } from './import-run';
import { writeOutput } from './io';

export interface ExportFlags extends Pick<StationFilter, 'nameContains' | 'technology' | 'status' | 'on'> {
  database?: string;
  holder?: string;
  administration?: Country;
  output?: string;
  format?: ExportFormat;
  terrain?: string;
  provisional?: 'true' | 'false';
  withinKmOfBorder?: string;
}

function filterOf({
  nameContains,
  technology,
  status,
  on,
  provisional,
  withinKmOfBorder: km,
}: ExportFlags): StationFilter {
  refuseAny(dayFaults('--on', on));
  if (km !== undefined && !/^\d+(\.\d+)?$/.test(km))
    refuse('--within-km-of-border', 'Must be a number, with a decimal point.');
  return {
    nameContains,
    technology,
    status,
    on,
    provisional: provisional && provisional === 'true',
    withinKmOfBorder: km === undefined ? null : Number(km),
  };
}

function isDatabase(output: string, database = DEFAULT_DATABASE): boolean {
  try {
    return realpathSync(output) === realpathSync(database);
  } catch {
    // One of them is no file.
    return false;
  }
}

export async function exportFile(flags: ExportFlags): Promise<void> {
  const { database, holder, administration, output, terrain } = flags;
  if ((holder === undefined) === (administration === undefined))
    refuse([], 'Give exactly one of --holder CODE and --administration NO|SE.');
  if (output !== undefined && isDatabase(output, database))
    refuse('--output', `${output} is the database, and would be overwritten.`);
  const format =
    output === undefined ? (flags.format ?? 'csv') : outputFormat(output, flags.format, EXPORT_FORMAT_NAMES);
  if (output === undefined && format === 'xlsx' && process.stdout.isTTY)
    refuse('--format', 'A workbook needs --output.');
  const filter = filterOf(flags);
  requireDatabase(database);
  const { bytes, warnings, cellCount } = await withHub({ database, terrainDirectory: terrain }, async (hub) => {
    const caller = administration
      ? asAdministration(administration)
      : asHolder(await holderOfFlag(hub, holder as string));
    const exported = await exportStations(new Context(hub, caller), { format, filter });
    return { ...exported, warnings: [...hub.pool.warnings, ...exported.warnings] };
  });
  if (output === undefined) process.stdout.write(bytes);
  else writeOutput(output, bytes);
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.error(`Wrote ${counted(cellCount, 'cell')} to ${output ?? 'stdout'} (${format}).`);
}
