import { statSync, type Stats } from 'node:fs';
import { ComputePool } from '../compute/pool';
import { jurisdictionIn } from '../engine/agreement/limits';
import { refuse } from '../engine/faults';
import { EXPORT_FORMAT_NAMES, type ExportFormat } from '../files/export/formats';
import { readCheckInputs, type CheckInputs, type CheckOptions } from './check-inputs';
import { outputFormat, print } from './check-output';
import { reportLines } from './check-table';
import { findingsOf, type Finding } from './check-verdicts';
import { progress, writeOutput } from './io';

/** Enough to keep every thread busy, without queueing a whole network. */
const REMEDIES_IN_FLIGHT = 64;
/** A file of this size will keep every thread busy, so they start while it is being read. */
const WARM_UP_BYTES = 100_000;

/** Whatever is wrong with a path is reported when it is opened. */
function statusOf(path: string | undefined): Stats | null {
  try {
    return statSync(path ?? '');
  } catch {
    return null;
  }
}

function isSameFile(a: string, b: string | undefined): boolean {
  const [first, second] = [statusOf(a), statusOf(b)];
  return first !== null && first.isFile() && first.dev === second?.dev && first.ino === second.ino;
}

function formatOf(path: string, options: CheckOptions): ExportFormat | null {
  const { output, format } = options;
  if (output === undefined) return format === undefined ? null : refuse('--format', 'Needs --output.');
  if ([path, options.neighbourUses, options.agreement].some((input) => isSameFile(output, input))) {
    refuse('--output', `${output} is one of the files to read, and would be overwritten.`);
  }
  return outputFormat(output, format, EXPORT_FORMAT_NAMES);
}

async function addRemedies(findings: readonly Finding[], inputs: CheckInputs, pool: ComputePool): Promise<void> {
  for (const finding of findings) finding.remedies = [];
  const over = findings.filter((finding) => finding.verdict().status === 'COORDINATION_REQUIRED');
  const bar = progress('Remedies');
  const queue = over.values();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const finding of queue) {
      const { country, location } = finding.station;
      finding.remedies = await pool.remedies({ situation: inputs.situations[country], location, cell: finding.cell });
      bar.update(++done, over.length);
    }
  };
  await Promise.all(Array.from({ length: REMEDIES_IN_FLIGHT }, work)).finally(() => bar.done());
}

async function compute(path: string, options: CheckOptions): Promise<{ inputs: CheckInputs; findings: Finding[] }> {
  const pool = await ComputePool.open({ terrainDirectory: options.terrain, threads: options.threads });
  try {
    if ((statusOf(path)?.size ?? 0) >= WARM_UP_BYTES) pool.warmUp();
    const inputs = await readCheckInputs(path, options);
    const bar = progress('Cells');
    const settings = inputs.stations.map(({ country, cells }) =>
      cells.map((cell) => jurisdictionIn(inputs.situations[country], cell).setting),
    );
    const exposures = await pool
      .exposures(inputs.stations, settings, { onProgress: bar.update })
      .finally(() => bar.done());
    const findings = findingsOf(inputs, exposures);
    if (options.remedies) await addRemedies(findings, inputs, pool);
    for (const warning of pool.warnings) console.error(`Warning: ${warning}`);
    return { inputs, findings };
  } finally {
    await pool.close();
  }
}

async function save(
  path: string,
  format: ExportFormat,
  findings: readonly Finding[],
  { on, agreement }: CheckInputs,
): Promise<void> {
  const { writeCells } = require('../files/write-cells') as typeof import('../files/write-cells');
  const rows = findings.map((finding) => {
    const { name, country, location, holderCode } = finding.station;
    // The explanation is most of a verdict's memory, and no format holds it.
    const verdict = { ...finding.verdict(), explanation: '' };
    return { station: name, cell: finding.cell, country, location, holderCode: holderCode ?? undefined, verdict };
  });
  const { bytes, warnings } = await writeCells(format, rows, { on, agreement });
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

export async function runCheck(path: string, options: CheckOptions): Promise<void> {
  const format = formatOf(path, options);
  const { inputs, findings } = await compute(path, options);
  if (format !== null) await save(options.output as string, format, findings, inputs);
  await print(options.json ? jsonLines(findings) : reportLines(findings, inputs, { withTable: format === null }));
}
