import type { VNode } from 'preact';
import { CellCopiesDocument } from '../../generated/operations';
import { amount, carrier, place } from '../format';
import { nodeOf, useList } from '../load';
import { href } from '../router';
import { Badge, Card } from '../ui/layout';
import { OutcomeAndMargin } from '../ui/outcome';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

/** The fixed copies of the cells in a case or an arrangement. */
export function CellCopies({ id }: { id: string }): VNode {
  const copies = useList(
    CellCopiesDocument,
    { id },
    (data) => (nodeOf(data, 'CoordinationCase') ?? nodeOf(data, 'Arrangement'))?.cells,
    1,
  );
  return (
    <Card
      title="Cells"
      lead="Fixed copies. A cell whose position, antenna, carrier or code changes, or whose power rises, is no longer covered."
    >
      <Loaded from={copies}>
        {(list) => (
          <Table
            rows={list}
            empty="It names no cells."
            columns={[
              ['No.', ({ number }) => number],
              [
                'Cell',
                ({ stationName, name, liveCell, matchesLiveCell, location }) => (
                  <>
                    {liveCell ? (
                      <a href={href(`records/${liveCell.id}`)}>
                        {stationName} · {name}
                      </a>
                    ) : (
                      `${stationName} · ${name}`
                    )}{' '}
                    {matchesLiveCell === false && <Badge tone="warning">Changed since</Badge>}
                    <small>{place(location)}</small>
                  </>
                ),
              ],
              [
                'Carrier',
                (copy) => (
                  <>
                    {carrier(copy)}
                    <small>{amount(copy.erpDbw, 'dBW')} e.r.p.</small>
                  </>
                ),
              ],
              [
                'Antenna',
                ({ antenna }) => (
                  <>
                    {antenna.heightM} m
                    <small>{antenna.azimuthDeg === null ? 'Omni' : `Azimuth ${antenna.azimuthDeg}°`}</small>
                  </>
                ),
              ],
              ['Verdict then', ({ verdict }) => <OutcomeAndMargin of={verdict} />],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
