import { realpathSync } from 'node:fs';
import { dayFaults } from '../engine/days';
import { refuse, refuseAny } from '../engine/faults';
import type { Country } from '../engine/types';
import { EXPORT_FORMAT_NAMES, type ExportFormat } from '../files/export/formats';
import { asAdministration, asHolder } from '../services/access';
import { Context } from '../services/context';
import { parseFilter, type FilterText } from '../services/exports/filter-text';
import { streamExport } from '../services/exports/stations';
import { counted } from '../services/words';
import { outputFormat } from './check-output';
import { streamOutput } from './export-output';
import { DEFAULT_DATABASE, withHub } from './hub-flags';
import { holderOfFlag, requireDatabase } from './import-run';

export interface ExportFlags extends Pick<
  FilterText,
  'band' | 'within' | 'nameContains' | 'technology' | 'status' | 'on'
> {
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
  band,
  within,
  nameContains,
  technology,
  status,
  on,
  provisional,
  withinKmOfBorder: km,
}: ExportFlags): FilterText {
  refuseAny(dayFaults('--on', on));
  if (km !== undefined && !/^\d+(\.\d+)?$/.test(km))
    refuse('--within-km-of-border', 'Must be a number, with a decimal point.');
  return {
    band,
    within,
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
  const filterText = filterOf(flags);
  requireDatabase(database);
  const cellCount = await withHub({ database, terrainDirectory: terrain }, async (hub) => {
    const caller = administration
      ? asAdministration(administration)
      : asHolder(await holderOfFlag(hub, holder as string));
    const context = new Context(hub, caller);
    const filter = await parseFilter(context, filterText, '--');
    return streamExport(context, { format, filter }, async ({ chunks, warnings }) => {
      await streamOutput(output, chunks);
      for (const warning of [...hub.pool.warnings, ...warnings]) console.error(`Warning: ${warning}`);
    });
  });
  console.error(`Wrote ${counted(cellCount, 'cell')} to ${output ?? 'stdout'} (${format}).`);
}
