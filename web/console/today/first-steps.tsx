import type { ComponentChildren, VNode } from 'preact';
import { FirstStepsDocument, type FirstStepsQuery } from '../../generated/operations';
import { AssignAction, RegisterAction } from '../admin/holders';
import { COUNTRIES, COUNTRY_NAMES } from '../format';
import { useQuery } from '../load';
import { href } from '../router';
import { useSession } from '../session';
import { DeclareAction } from '../spectrum/view';
import { Badge, Card } from '../ui/layout';
import { Failure } from '../ui/states';

interface Step {
  title: string;
  isDone: boolean;
  /** A verdict can be had without it. */
  isOptional?: boolean;
  why: ComponentChildren;
  action?: ComponentChildren;
}

function useSteps({ frequencyBlocks, stations, recomputation }: FirstStepsQuery): Step[] {
  const { viewer, holders, ownHolders } = useSession();
  const isAdministration = viewer.role === 'ADMINISTRATION';
  const blocks = frequencyBlocks.nodes.filter(({ holder }) => ownHolders.some(({ id }) => id === holder.id));
  const neighbour = COUNTRIES.find((country) => country !== viewer.country) ?? COUNTRIES[0];
  const steps: (Step | false)[] = [
    isAdministration && {
      title: 'Register a licence holder',
      isDone: ownHolders.length > 0,
      why: (
        <>
          A holder is an operator with a licence in your country. For many at once,{' '}
          <a href={href('import', { kind: 'licences' })}>import a file of licences</a>.
        </>
      ),
      action: <RegisterAction />,
    },
    {
      title: isAdministration ? 'Assign its frequency block' : 'Get a frequency block',
      isDone: blocks.length > 0,
      why: `A cell must lie inside a block of its holder.${isAdministration ? '' : ' Your administration assigns it.'}`,
      action: isAdministration && ownHolders[0] && <AssignAction holder={ownHolders[0]} look="primary" />,
    },
    {
      title: 'Declare the carriers in use',
      isDone: blocks.some(({ uses }) => uses.length > 0),
      isOptional: true,
      why: "They select the limits for the neighbour's cells. Once cells are stored, the hub offers to declare the carriers that they use.",
      action: blocks.length > 0 && <DeclareAction />,
    },
    isAdministration && {
      title: `Bring in ${COUNTRY_NAMES[neighbour]}`,
      isDone: holders.some(({ country }) => country === neighbour),
      isOptional: true,
      why: (
        <>
          Its administration registers its own holders, blocks and uses. Until then, passes are provisional. The hub's
          operator makes its key with <code>borderband key create --administration {neighbour}</code>.
        </>
      ),
    },
    {
      title: 'Give the hub a terrain model',
      isDone: recomputation.usesTerrain,
      isOptional: true,
      why: (
        <>
          Without one, passes are provisional. The hub's operator runs <code>borderband terrain download terrain/</code>
          , and starts <code>serve</code> with <code>--terrain terrain/</code>.
        </>
      ),
    },
    {
      title: 'Add cells, and get their verdicts',
      isDone: stations.totalCount > 0,
      why: 'Bring a file from your planning tool, or type in one cell.',
      action: blocks.length > 0 && (
        <>
          <a class="button primary" href={href('import')}>
            Import cells
          </a>
          <a class="button" href={href('try')}>
            Type in a cell
          </a>
        </>
      ),
    },
  ];
  return steps.filter((step) => step !== false);
}

function Checklist({ progress }: { progress: FirstStepsQuery }): VNode {
  return (
    <Card title="First steps" lead="This list leads to a first verdict, and goes once a cell is stored.">
      <ol class="tasks">
        {useSteps(progress).map(({ title, isDone, isOptional, why, action }) => (
          <li key={title}>
            <div>
              <Badge tone={isDone ? 'good' : isOptional ? 'neutral' : 'info'}>
                {isDone ? 'Done' : isOptional ? 'Can wait' : 'To do'}
              </Badge>
            </div>
            <div>
              <b>{title}</b>
              {!isDone && <small>{why}</small>}
            </div>
            {!isDone && <div class="actions">{action}</div>}
          </li>
        ))}
      </ol>
    </Card>
  );
}

/** Leads a side that has no cells yet to its first verdict. */
export function FirstSteps(): VNode | null {
  const { data, error, retry } = useQuery(FirstStepsDocument, {});
  if (error) return <Failure error={error} retry={retry} />;
  return data?.stations.totalCount === 0 ? <Checklist progress={data} /> : null;
}
