import type { VNode } from 'preact';
import {
  HolderMatrixDocument,
  RefarmingDocument,
  type Country,
  type HolderMatrixQuery,
} from '../../generated/operations';
import { COUNTRIES, COUNTRY_NAMES, month, NONE, TECHNOLOGIES, TECHNOLOGY_COLOURS, TECHNOLOGY_NAMES } from '../format';
import { useQuery } from '../load';
import { useSession, type Holder } from '../session';
import { Bars, Download } from '../ui/chart';
import type { Entry } from '../ui/download';
import { rangeOf, useBand } from '../ui/filters';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table, type Column } from '../ui/table';

function Pair({ pair }: { pair?: HolderMatrixQuery['analytics']['holderMatrix'][number] }): VNode {
  if (!pair || pair.sharedMHz === 0) return <>{NONE}</>;
  return (
    <>
      <b>{pair.sharedMHz} MHz shared</b>
      {pair.facings.map(({ use, neighbourUse, sharedMHz, rule, ruleWithPreferentialCode }) => (
        <div class="facing">
          {TECHNOLOGY_NAMES[use.technology]} faces {TECHNOLOGY_NAMES[neighbourUse.technology]} on {sharedMHz} MHz
          <small>
            {rule ?? 'Outside the agreement'}
            {ruleWithPreferentialCode !== rule && `, or ${ruleWithPreferentialCode}`}
          </small>
        </div>
      ))}
    </>
  );
}

function facingRows({ analytics }: HolderMatrixQuery, country: Country): Entry[][] {
  const rows = analytics.holderMatrix
    .filter(({ holder }) => holder.country === country)
    .flatMap(({ holder, neighbour, facings }) =>
      facings.map((each) => [
        holder.name,
        each.use.technology,
        neighbour.name,
        each.neighbourUse.technology,
        each.sharedMHz,
        each.rule,
        each.ruleWithPreferentialCode,
      ]),
    );
  return [
    [
      'Holder',
      'Its technology',
      'Neighbour',
      "The neighbour's technology",
      'Shared (MHz)',
      'Rule',
      'Rule with a preferential code',
    ],
    ...rows,
  ];
}

export function SpectrumCharts({ on }: { on: string }): VNode {
  const { viewer, holders } = useSession();
  const band = rangeOf(useBand());
  const refarming = useQuery(RefarmingDocument, { on, band });
  const matrix = useQuery(HolderMatrixDocument, { on, band });
  return (
    <>
      <div class="pair">
        {COUNTRIES.map((country) => (
          <Card
            title={`Refarming in ${COUNTRY_NAMES[country]}`}
            lead={`On the first of each month, with ${viewer.role === 'HOLDER' ? 'the planned changes that you know of' : 'planned changes'}.`}
          >
            <Loaded from={refarming}>
              {({ analytics: { refarming: months } }) => (
                <Bars
                  fileName={`refarming-${country}-${on}`}
                  across="Month"
                  unit="MHz in use"
                  categories={months.map((each) => month(each.on))}
                  series={TECHNOLOGIES.map((technology) => ({
                    label: TECHNOLOGY_NAMES[technology],
                    colour: TECHNOLOGY_COLOURS[technology],
                    values: months.map(
                      ({ shares }) =>
                        shares.find((share) => share.country === country && share.technology === technology)?.usedMHz ??
                        0,
                    ),
                  })).filter(({ values }) => values.some(Boolean))}
                />
              )}
            </Loaded>
          </Card>
        ))}
      </div>
      {COUNTRIES.map((country) => (
        <Card
          title={`Whom ${COUNTRY_NAMES[country]}'s holders face`}
          lead="The technologies that meet, and the row of their agreement that this selects. A second row is for a preferential code."
          actions={
            matrix.data && <Download fileName={`facing-${country}-${on}`} rows={facingRows(matrix.data, country)} />
          }
        >
          <Loaded from={matrix}>
            {({ analytics: { holderMatrix } }) => (
              <Table
                rows={holders.filter((holder) => holder.country === country)}
                empty="No holder is registered."
                columns={[
                  ['Cells of', ({ name }) => <b>{name}</b>],
                  ...holders
                    .filter((holder) => holder.country !== country)
                    .map((neighbour): Column<Holder> => [
                      neighbour.name,
                      ({ id }) => (
                        <Pair
                          pair={holderMatrix.find(
                            (pair) => pair.holder.id === id && pair.neighbour.id === neighbour.id,
                          )}
                        />
                      ),
                    ]),
                ]}
              />
            )}
          </Loaded>
        </Card>
      ))}
    </>
  );
}
