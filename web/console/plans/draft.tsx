import type { VNode } from 'preact';
import type { Api } from '../../api/transport';
import { DraftRemedyPlanDocument, type DraftRemedyPlanInput, type PlanFragment } from '../../generated/operations';
import { go } from '../router';
import { useSession } from '../session';
import { Action, Command } from '../ui/action';
import { Check, Field, Group, HolderField } from '../ui/fields';
import type { Values } from '../ui/form';

/** Which cells a plan is for. With nothing, all that need coordination today or will. */
export type Scope = Pick<DraftRemedyPlanInput, 'cellIds' | 'noticeId' | 'filter'>;

interface Props {
  scope: Scope | (() => Promise<Scope>);
  holderId?: string | null;
  look?: 'primary';
}

async function draft(api: Api, scope: Props['scope'], settings: DraftRemedyPlanInput = {}): Promise<void> {
  const cells = typeof scope === 'function' ? await scope() : scope;
  const { plan } = await api.mutate(DraftRemedyPlanDocument, { ...cells, ...settings });
  go(`plans/${plan?.id}`);
}

function readSettings(values: Values): DraftRemedyPlanInput {
  const lostPercent = values.optionalNumber('maxLostShare');
  return {
    holderId: values.optionalText('holderId'),
    marginDb: values.optionalNumber('marginDb'),
    maxLostShare: lostPercent && lostPercent / 100,
    room: {
      code: values.flag('room.code'),
      tiltDeg: values.optionalNumber('room.tiltDeg'),
      turnDeg: values.optionalNumber('room.turnDeg'),
      powerDb: values.optionalNumber('room.powerDb'),
      lowerM: values.optionalNumber('room.lowerM'),
    },
  };
}

/** Asks for the plan's settings first. A field that is left empty keeps the hub's default. */
export function DraftWithSettings({
  label,
  scope,
  holderId,
  look,
  earlier,
}: Props & { label: string; earlier?: PlanFragment }): VNode | null {
  const { api, ownHolders } = useSession();
  if (ownHolders.length === 0) return null;
  return (
    <Action
      label={label}
      confirm="Make the plan"
      look={look}
      lead="A plan changes nothing until you apply it. An empty field keeps its default."
      submit={(values) => draft(api, scope, readSettings(values))}
    >
      <HolderField initial={holderId ?? undefined} />
      <div class="row wide">
        <Field name="marginDb" label="Margin to keep (dB)" type="number" initial={earlier?.marginDb} />
        <Field
          name="maxLostShare"
          label="Most coverage to lose (%)"
          type="number"
          initial={earlier && Number((100 * earlier.maxLostShare).toFixed(2))}
          hint="A cell that would lose more is filed instead."
        />
      </div>
      <Group legend="How far a cell may change">
        <Field name="room.tiltDeg" label="More tilt (°)" type="number" />
        <Field name="room.turnDeg" label="Turn (°)" type="number" />
        <Field name="room.powerDb" label="Less power (dB)" type="number" />
        <Field name="room.lowerM" label="Lower (m)" type="number" />
        <Check name="room.code" initial>
          Its PCI or scrambling code may change
        </Check>
      </Group>
    </Action>
  );
}

/** One click for a holder. An administration must first say whose cells it is about. */
export function MakePlan(props: Props): VNode {
  const { api, viewer } = useSession();
  if (viewer.role !== 'HOLDER') return <DraftWithSettings label="Make a plan" {...props} />;
  return <Command label="Make a plan" look={props.look} run={() => draft(api, props.scope)} />;
}
