import type { ComponentChildren, VNode } from 'preact';
import type { BlockRowFragment, Country, UseRowFragment } from '../../generated/operations';
import { carrier, COUNTRY_NAMES, edgesOf, range, TECHNOLOGY_COLOURS, TECHNOLOGY_NAMES } from '../format';

interface Range {
  lowMHz: number;
  highMHz: number;
}

const TICK_STEPS_MHZ = [1, 5, 10, 25, 50];
const MOST_TICKS = 17;

/** Uses that share spectrum, such as LTE and NR, each get a lane. */
function lanesOf(blocks: BlockRowFragment[]): UseRowFragment[][] {
  const uses = new Map(blocks.flatMap((block) => block.uses).map((use) => [use.id, use]));
  const lanes: UseRowFragment[][] = [[]];
  for (const use of [...uses.values()].sort((a, b) => edgesOf(a).lowMHz - edgesOf(b).lowMHz)) {
    const free = lanes.find((lane) => lane.every((each) => edgesOf(each).highMHz <= edgesOf(use).lowMHz));
    if (free) free.push(use);
    else lanes.push([use]);
  }
  return lanes;
}

/** Norway above and Sweden below, with their overlaps between. */
export function FrequencyAxis({ band, blocks }: { band: Range; blocks: BlockRowFragment[] }): VNode {
  const share = (frequencyMHz: number): number => (100 * (frequencyMHz - band.lowMHz)) / (band.highMHz - band.lowMHz);
  const span = ({ lowMHz, highMHz }: Range): Record<string, string> => ({
    left: `${share(lowMHz)}%`,
    right: `${100 - share(highMHz)}%`,
  });
  const stepMHz = TICK_STEPS_MHZ.find((step) => (band.highMHz - band.lowMHz) / step < MOST_TICKS) ?? 100;
  const firstMHz = Math.ceil(band.lowMHz / stepMHz) * stepMHz;
  const ticks = Array.from(
    { length: Math.floor((band.highMHz - firstMHz) / stepMHz) + 1 },
    (_, at) => firstMHz + at * stepMHz,
  );
  const of = (country: Country): BlockRowFragment[] => blocks.filter((block) => block.country === country);
  const lane = (label: string, bars: ComponentChildren): VNode => (
    <div class="lane">
      <span>{label}</span>
      <div>
        {ticks.map((tick) => (
          <i style={{ left: `${share(tick)}%` }} />
        ))}
        {bars}
      </div>
    </div>
  );
  const blockLane = (country: Country): VNode =>
    lane(
      `${COUNTRY_NAMES[country]}'s blocks`,
      of(country).map((block) => (
        <div class="bar block" style={span(block)} title={`${block.holder.name}, ${range(block)}`}>
          <b>{block.holder.name}</b>
        </div>
      )),
    );
  const lanesOfUses = (country: Country): VNode[] =>
    lanesOf(of(country)).map((uses) =>
      lane(
        'Uses',
        uses.map((use) => (
          <div
            class="bar use"
            style={{ ...span(edgesOf(use)), background: TECHNOLOGY_COLOURS[use.technology] }}
            title={carrier(use)}
          >
            <b>{TECHNOLOGY_NAMES[use.technology]}</b>
            <small>
              {use.bandwidthMHz} MHz{use.frame && `, ${use.frame}`}
            </small>
          </div>
        )),
      ),
    );
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label="Blocks and uses on a frequency axis">
      <div class="spectrum">
        {blockLane('NO')}
        {lanesOfUses('NO')}
        {lane(
          'Overlaps',
          of('NO')
            .flatMap((block) => block.neighbourOverlaps)
            .map((overlap) => (
              <div class="bar overlap" style={span(overlap)} title={range(overlap)}>
                {overlap.widthMHz} MHz
              </div>
            )),
        )}
        {lanesOfUses('SE')}
        {blockLane('SE')}
        <div class="lane axis">
          <span>Downlink, MHz</span>
          <div>
            {ticks.map((tick) => (
              <small style={{ left: `${share(tick)}%` }}>{tick}</small>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
