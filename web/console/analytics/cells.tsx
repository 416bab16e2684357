import type { VNode } from 'preact';
import {
  CellTotalsDocument,
  type CellDimension,
  type CellGroupFragment,
  type CellTotalsQuery,
  type IntervalFragment,
} from '../../generated/operations';
import { useBands } from '../facts';
import { count, COUNTRY_NAMES, TECHNOLOGY_NAMES } from '../format';
import { useQuery } from '../load';
import { useParam } from '../router';
import { useSession } from '../session';
import { Bars } from '../ui/chart';
import { Filter, rangeOf, useBand } from '../ui/filters';
import { Card } from '../ui/layout';
import { LOOKS, lookOf, Outcome, type Look } from '../ui/outcome';
import { Empty, Loaded } from '../ui/states';
import { intervalName } from './interval';

const NO_LIMIT = 'No limit';
const binName = (interval: IntervalFragment | null): string => (interval ? intervalName(interval) : NO_LIMIT);

const DIMENSIONS: Record<
  CellDimension,
  { label: string; nameOf(group: CellGroupFragment): string; horizontal?: boolean }
> = {
  DISTANCE: { label: 'Distance from the border (km)', nameOf: ({ distanceKm }) => binName(distanceKm) },
  STRETCH: { label: 'Stretch of the border (km from the north)', nameOf: ({ stretchKm }) => binName(stretchKm) },
  COUNTRY: { label: 'Country', nameOf: ({ country }) => (country ? COUNTRY_NAMES[country] : '') },
  HOLDER: { label: 'Holder', nameOf: ({ holder }) => holder?.name ?? '', horizontal: true },
  BAND: { label: 'Band', nameOf: ({ band }) => band ?? '' },
  AGREEMENT: { label: 'Agreement', nameOf: ({ agreementName }) => agreementName ?? 'None', horizontal: true },
  TECHNOLOGY: { label: 'Technology', nameOf: ({ technology }) => (technology ? TECHNOLOGY_NAMES[technology] : '') },
  RULE: { label: 'Rule', nameOf: ({ rule }) => rule ?? NO_LIMIT, horizontal: true },
  MARGIN: { label: 'Margin (dB)', nameOf: ({ marginDb }) => binName(marginDb) },
};

type CellTotals = CellTotalsQuery['analytics']['cellTotals'];

const cellsIn = (groups: CellGroupFragment[], look: Look): number =>
  groups.reduce((sum, group) => sum + (lookOf(group) === look ? group.cells : 0), 0);

function Totals({
  on,
  by,
  children,
}: {
  on: string;
  by: CellDimension;
  children(totals: CellTotals, looks: Look[]): VNode;
}): VNode {
  const { viewer } = useSession();
  const isAnalyst = viewer.role === 'ANALYST';
  const band = rangeOf(useBand());
  const totals = useQuery(CellTotalsDocument, { on, groupBy: [by], band: isAnalyst ? undefined : band });
  return (
    <Loaded from={totals}>
      {({ analytics: { cellTotals } }) => (
        <>
          {cellTotals.groups.length > 0 ? (
            children(
              cellTotals,
              LOOKS.filter((look) => cellsIn(cellTotals.groups, look) > 0),
            )
          ) : (
            <Empty>{cellTotals.withheld ? 'Every group is withheld.' : 'No cells to count.'}</Empty>
          )}
          {isAnalyst && (
            <small>
              Counts are rounded to fives. {cellTotals.withheld && 'Groups of fewer than five stations are withheld.'}
            </small>
          )}
        </>
      )}
    </Loaded>
  );
}

/** The categories that there can be, so that one whose groups are all withheld keeps its place. */
function useCategories(by: CellDimension): string[] {
  const { holders } = useSession();
  const bands = useBands().filter(({ inUse }) => inUse);
  const known: Partial<Record<CellDimension, string[]>> = {
    COUNTRY: Object.values(COUNTRY_NAMES),
    HOLDER: holders.map(({ name }) => name),
    BAND: bands.map(({ name }) => name),
    TECHNOLOGY: Object.values(TECHNOLOGY_NAMES),
  };
  return known[by] ?? [];
}

function TotalsChart({ on, by }: { on: string; by: CellDimension }): VNode {
  const { viewer } = useSession();
  const { label, nameOf, horizontal } = DIMENSIONS[by];
  const possible = useCategories(by);
  if (viewer.role === 'ANALYST' && on !== viewer.today && by !== 'COUNTRY')
    return <Empty>For another day than today, an analyst's totals are given by country only.</Empty>;
  return (
    <Totals key={by} on={on} by={by}>
      {({ groups, intervals, withheld }, looks) => {
        const axis = intervals?.map(intervalName) ?? (withheld ? possible : []);
        const categories = [...new Set([...axis, ...groups.map(nameOf)])];
        const valueOf = (name: string, look: Look): number | null =>
          cellsIn(
            groups.filter((group) => nameOf(group) === name),
            look,
          ) || (withheld ? null : 0);
        return (
          <Bars
            fileName={`cells-by-${by.toLowerCase()}-${on}`}
            across={label}
            unit="Cells"
            categories={categories}
            horizontal={horizontal}
            series={looks.map((look) => ({
              label: look.label,
              colour: look.colour,
              hollow: look.provisional,
              values: categories.map((name) => valueOf(name, look)),
            }))}
          />
        );
      }}
    </Totals>
  );
}

export function CellCharts({ on }: { on: string }): VNode {
  const asked = useParam<CellDimension>('by');
  const choices = Object.entries(DIMENSIONS)
    .filter(([name]) => name !== 'MARGIN')
    .map(([name, { label }]) => [name, label.replace(/ \(.*/, '')]);
  return (
    <>
      <Totals on={on} by="COUNTRY">
        {({ groups }, looks) => (
          <div class="tiles">
            {looks.map((look) => (
              <div class="card">
                <b>
                  {count(cellsIn(groups, look))} <small>cells</small>
                </b>
                <Outcome of={look} />
              </div>
            ))}
          </div>
        )}
      </Totals>
      <div class="pair">
        <Card
          title="Cells by verdict"
          actions={<Filter param="by" label="Grouped by" options={Object.fromEntries(choices)} />}
        >
          <TotalsChart on={on} by={asked && Object.hasOwn(DIMENSIONS, asked) ? asked : 'DISTANCE'} />
        </Card>
        <Card title="Margins" lead="Below 0 dB, a cell is over its limit.">
          <TotalsChart on={on} by="MARGIN" />
        </Card>
      </div>
    </>
  );
}
