import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { CellCopiesDocument, type CopyFragment } from '../../generated/operations';
import { Particulars } from '../cell/particulars';
import { Paths } from '../cell/path-map';
import { Summary } from '../cell/verdict';
import { amount, carrier, count, day, FIELD_UNIT, lineName, NONE } from '../format';
import { nodeOf, useList, type List, type Loading } from '../load';
import { BorderMap } from '../map/border-map';
import { CellMap } from '../map/marks';
import { href } from '../router';
import { Sheet } from '../ui/action';
import { saveCsv } from '../ui/download';
import { Badge, Card } from '../ui/layout';
import { OutcomeAndMargin } from '../ui/outcome';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { copyRows, tightestCheck } from './copy-rows';

export const copyName = ({ stationName, name }: CopyFragment): string => `${stationName} · ${name}`;

/** All the copies of a case or an arrangement. */
export function useCopies(id: string): Loading<List<CopyFragment>> {
  return useList(
    CellCopiesDocument,
    { id },
    (data) => (nodeOf(data, 'CoordinationCase') ?? nodeOf(data, 'Arrangement'))?.cells,
  );
}

/** What a case grants a cell. Only its own side knows whether the cell keeps to that. */
export function Terms({
  terms,
  areKept,
}: {
  terms: NonNullable<CopyFragment['terms']>;
  areKept: boolean | null;
}): VNode {
  return (
    <>
      {areKept !== null && <Badge tone={areKept ? 'good' : 'bad'}>{areKept ? 'Covered' : 'Not covered'}</Badge>}
      <small>
        Up to {amount(terms.maxErpDbw, 'dBW')}
        {terms.validTo && `, until ${day(terms.validTo)}`}
      </small>
    </>
  );
}

function CopySheet({ copy, onClose }: { copy: CopyFragment; onClose(): void }): VNode {
  const { location, verdict, liveCell } = copy;
  return (
    <Sheet title={`No. ${copy.number}: ${copyName(copy)}`} onClose={onClose}>
      <Summary verdict={verdict} />
      <Particulars cell={copy} location={location} />
      <BorderMap on={verdict.on} atMHz={copy.centreMHz} label="Map of the strongest paths">
        {(map) => <Paths map={map} draft={{ location, cell: copy }} verdict={verdict} />}
      </BorderMap>
      {liveCell && <a href={href(`records/${liveCell.id}`)}>Open the cell as it is now.</a>}
    </Sheet>
  );
}

function AntennaSummary({ antenna }: Pick<CopyFragment, 'antenna'>): VNode {
  const tiltDeg = (antenna.downtiltDeg ?? 0) + (antenna.mechanicalTiltDeg ?? 0);
  return (
    <>
      {antenna.heightM} m, {antenna.azimuthDeg === null ? 'omni' : `${antenna.azimuthDeg}°`}
      <small>{tiltDeg === 0 ? 'No tilt' : `Tilt ${amount(tiltDeg)}°`}</small>
    </>
  );
}

function FieldAndLimit({ copy }: { copy: CopyFragment }): VNode {
  const check = tightestCheck(copy);
  if (!check) return <>{NONE}</>;
  return (
    <>
      {amount(check.fieldStrengthDbuVm)}
      <small>
        Limit {amount(check.limitDbuVm)}, {lineName(check.lineKm).toLowerCase()}
      </small>
    </>
  );
}

function Copies({ copies }: { copies: CopyFragment[] }): VNode {
  const [opened, setOpened] = useState<CopyFragment>();
  const points = useMemo(
    () => copies.map((copy) => ({ ...copy.location, ...copy.verdict, name: copyName(copy), copy })),
    [copies],
  );
  // Those that the case leaves uncovered are what its holder has come for.
  const rows = copies.toSorted((a, b) => Number(b.keepsTerms === false) - Number(a.keepsTerms === false));
  return (
    <>
      {copies.length > 0 && (
        <CellMap
          label="Map of the cells"
          on={copies[0].verdict.on}
          atMHz={copies[0].centreMHz}
          points={points}
          pick={({ copy }) => setOpened(copy)}
        />
      )}
      <Table
        rows={rows}
        empty="It names no cells."
        columns={[
          ['No.', ({ number }) => number],
          [
            'Cell',
            (copy) => (
              <>
                <button type="button" class="link" aria-haspopup="dialog" onClick={() => setOpened(copy)}>
                  {copyName(copy)}
                </button>{' '}
                {copy.matchesLiveCell === false && <Badge tone="warning">Changed since</Badge>}
                <small>{carrier(copy)}</small>
              </>
            ),
          ],
          [
            'E.r.p. and code',
            ({ erpDbw, pci, scramblingCode }) => (
              <>
                {amount(erpDbw, 'dBW')}
                <small>
                  {pci !== null ? `PCI ${pci}` : scramblingCode !== null ? `Code ${scramblingCode}` : 'No code'}
                </small>
              </>
            ),
          ],
          ['Antenna', (copy) => <AntennaSummary antenna={copy.antenna} />],
          [`Field, ${FIELD_UNIT}`, (copy) => <FieldAndLimit copy={copy} />],
          ['Verdict then', ({ verdict }) => <OutcomeAndMargin of={verdict} />],
          copies.some(({ terms }) => terms) && [
            'Terms',
            ({ terms, keepsTerms }) => terms && <Terms terms={terms} areKept={keepsTerms} />,
          ],
        ]}
      />
      {opened && <CopySheet copy={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

/** The fixed copies of the cells in a case or an arrangement. */
export function CellCopies({ copies, fileName }: { copies: Loading<List<CopyFragment>>; fileName: string }): VNode {
  const all = copies.data?.nodes;
  return (
    <Card
      title={all ? `Cells: ${count(all.length)}` : 'Cells'}
      lead="Fixed copies. A cell whose position, antenna, carrier or code changes, or whose power rises, is no longer covered."
      actions={
        all?.[0] && (
          <button type="button" onClick={() => saveCsv(fileName, copyRows(all))}>
            Download as CSV
          </button>
        )
      }
    >
      <Loaded from={copies}>{({ nodes }) => <Copies copies={nodes} />}</Loaded>
    </Card>
  );
}
