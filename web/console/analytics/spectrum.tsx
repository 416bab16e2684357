import type { VNode } from 'preact';
import { HolderMatrixDocument, RefarmingDocument, type HolderMatrixQuery } from '../../generated/operations';
import { COUNTRIES, COUNTRY_NAMES, month, NONE, TECHNOLOGIES, TECHNOLOGY_COLOURS, TECHNOLOGY_NAMES } from '../format';
import { useQuery } from '../load';
import { useSession, type Holder } from '../session';
import { Bars } from '../ui/chart';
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

export function SpectrumCharts({ on }: { on: string }): VNode {
  const { viewer, holders } = useSession();
  const refarming = useQuery(RefarmingDocument, { on });
  const matrix = useQuery(HolderMatrixDocument, { on });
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
          lead="The technologies that meet, and the row of Annex 1 that this selects. A second row is for a preferential code."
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
