// `check --remedies`: each failing cell's own remedies.
import type { ComputePool } from '../compute/pool';
import { CodeBook } from '../engine/remedies/free-codes';
import { withFreeCode, type RemedyQuery } from '../engine/remedies/remedies';
import type { FileStation } from '../files/read-cells';
import type { CheckInputs } from './check-inputs';
import type { Finding } from './check-verdicts';
import { progress } from './io';

/** Enough to keep every thread busy, without queueing a whole network. */
const REMEDIES_IN_FLIGHT = 64;

/** Where a file names no holders, all its cells in one country count as one holder's. */
export function ownerOf({ country, holderCode }: FileStation): string {
  return `${country} ${holderCode}`;
}

/** Codes are handed out last and in the file's order, so that all the advice can be followed at once. */
export async function addRemedies(findings: readonly Finding[], inputs: CheckInputs, pool: ComputePool): Promise<void> {
  const queryOf = ({ station: { country, location }, cell }: Finding): RemedyQuery => ({
    situation: inputs.situations[country],
    location,
    cell,
  });
  const books = new Map(inputs.stations.map((station) => [ownerOf(station), new CodeBook()]));
  const bookOf = ({ station }: Finding): CodeBook => books.get(ownerOf(station)) as CodeBook;
  for (const finding of findings) {
    finding.remedies = [];
    bookOf(finding).add(finding.station.location, finding.cell);
  }
  const over = findings.filter((finding) => finding.verdict().status === 'COORDINATION_REQUIRED');
  const bar = progress('Remedies');
  const queue = over.values();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const finding of queue) {
      finding.remedies = await pool.remedies(queryOf(finding));
      bar.update(++done, over.length);
    }
  };
  await Promise.all(Array.from({ length: REMEDIES_IN_FLIGHT }, work)).finally(() => bar.done());
  for (const finding of over)
    finding.remedies = withFreeCode(finding.remedies ?? [], queryOf(finding), bookOf(finding));
}
