import { ComputePool } from '../compute/pool';
import { jurisdictionIn } from '../engine/agreement/limits';
import { refuse } from '../engine/faults';
import type { Exposure } from '../engine/types';
import { EXPORT_FORMAT_NAMES, type ExportFormat } from '../files/export/formats';
import type { CheckFlags } from './check-flags';
import { inputPathsOf, readCheckInputs, type CheckInputs } from './check-inputs';
import { outputFormat, print } from './check-output';
import { reportLines } from './check-table';
import { findingsOf, type Finding } from './check-verdicts';
import { isSameFile, progress, statusOf, writeOutput } from './io';
import { addRemedies } from './remedy-single';

export interface CheckOptions extends CheckFlags {
  remedies?: boolean;
  json?: boolean;
  output?: string;
  format?: ExportFormat;
}

/** Of `--output`, which must not be one of the inputs. Null without it. */
export function formatOf(paths: readonly string[], options: CheckOptions): ExportFormat | null {
  const { output, format } = options;
  if (output === undefined) return format === undefined ? null : refuse('--format', 'Needs --output.');
  if ([...inputPathsOf(paths, options), options.mapping ?? ''].some((input) => isSameFile(output, input))) {
    refuse('--output', `${output} is one of the files to read, and would be overwritten.`);
  }
  return outputFormat(output, format, EXPORT_FORMAT_NAMES);
}

/** Reads the files, and computes each cell's exposure: a list for each station. */
export async function judgeFile(
  paths: readonly string[],
  flags: CheckFlags,
  pool: ComputePool,
): Promise<{ inputs: CheckInputs; exposures: Exposure[][] }> {
  pool.warmUpFor(paths.reduce((bytes, path) => bytes + Number(statusOf(path)?.size ?? 0), 0));
  const inputs = { ...(await readCheckInputs(paths, flags)), terrainCredits: pool.terrainCredits };
  const bar = progress('Cells');
  const settings = inputs.stations.map(({ country, cells }) =>
    cells.map((cell) => jurisdictionIn(inputs.situations[country], cell).setting),
  );
  const exposures = await pool
    .exposures(inputs.stations, settings, { onProgress: bar.update })
    .finally(() => bar.done());
  return { inputs, exposures };
}

async function compute(
  paths: readonly string[],
  options: CheckOptions,
): Promise<{ inputs: CheckInputs; findings: Finding[] }> {
  const pool = await ComputePool.open({ terrainDirectory: options.terrain, threads: options.threads });
  try {
    const { inputs, exposures } = await judgeFile(paths, options, pool);
    const findings = findingsOf(inputs, exposures);
    if (options.remedies) await addRemedies(findings, inputs, pool);
    for (const warning of pool.warnings) console.error(`Warning: ${warning}`);
    return { inputs, findings };
  } finally {
    await pool.close();
  }
}

export async function save(
  path: string,
  format: ExportFormat,
  findings: readonly Finding[],
  { on, agreements, terrainCredits }: CheckInputs,
): Promise<void> {
  const { writeCells } = require('../files/write-cells') as typeof import('../files/write-cells');
  const rows = findings.map((finding) => {
    const { name, externalId, country, location, holderCode } = finding.station;
    // The explanation is most of a verdict's memory, and no format holds it.
    const verdict = { ...finding.verdict(), explanation: '' };
    return {
      station: name,
      externalId,
      cell: finding.cell,
      country,
      location,
      holderCode: holderCode ?? undefined,
      verdict,
    };
  });
  const { bytes, warnings } = await writeCells(format, rows, { on, agreements, terrainCredits });
  writeOutput(path, bytes);
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.error(`Wrote ${path} (${format}).`);
}

/** One array, with a cell on each line. */
function* jsonLines(findings: readonly Finding[]): Generator<string> {
  let before = '[\n';
  for (const finding of findings) {
    const { station, cell, remedies } = finding;
    const verdict = remedies ? { ...finding.verdict(), remedies } : finding.verdict();
    yield before + JSON.stringify({ station: station.name, cell: cell.name, country: station.country, verdict });
    before = ',\n';
  }
  yield '\n]\n';
}

export async function runCheck(paths: readonly string[], options: CheckOptions): Promise<void> {
  const format = formatOf(paths, options);
  const { inputs, findings } = await compute(paths, options);
  if (format !== null) await save(options.output as string, format, findings, inputs);
  if (format !== null && options.band !== undefined)
    console.error(
      "Warning: The file holds one band only. A plain import of it would remove its stations' other cells.",
    );
  await print(options.json ? jsonLines(findings) : reportLines(findings, inputs, { withTable: format === null }));
}
