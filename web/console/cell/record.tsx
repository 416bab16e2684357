import type { VNode } from 'preact';
import { RecomputationDocument, type FullVerdictFragment } from '../../generated/operations';
import { day } from '../format';
import { useQuery } from '../load';
import { useSession } from '../session';
import { Bullets, Card, Facts } from '../ui/layout';
import { Note } from '../ui/states';
import type { Draft } from './draft';
import { Particulars } from './particulars';

interface Props {
  draft: Draft;
  verdict: FullVerdictFragment;
  isStored: boolean;
}

/** On paper it stands in for the form, and says how the verdict was reached. */
export function AssessmentRecord({ draft, verdict, isStored }: Props): VNode {
  const { viewer } = useSession();
  const model = useQuery(RecomputationDocument, {}).data?.recomputation;
  const agreement = verdict.governingAgreement;
  return (
    <div class="printed stack">
      <Card title={`Inputs of cell ${draft.cell.name}`}>
        {!isStored && <Note tone="warning">These values are not saved in the hub.</Note>}
        <Particulars {...draft} />
      </Card>
      <Card title="Method and data">
        <Facts
          items={{
            Method: 'ITU-R P.1546-6. The field is the strongest that is found along each line.',
            Agreement: agreement
              ? `${agreement.title} (${agreement.name}), in the version from ${day(agreement.validFrom)}`
              : 'None governs this carrier.',
            'Version of the model and its data': model?.modelVersion,
            Terrain: model && (model.usesTerrain ? "The hub's terrain model" : 'None'),
            Border: '© OpenStreetMap contributors. It is not the legal border.',
            'Judged for': day(verdict.on),
            Printed: `${day(viewer.today)}, from ${location.host}`,
          }}
        />
        <Bullets items={verdict.assumptions.map(({ message }) => message)} />
        <p class="muted">A verdict is a prediction, and no measurement.</p>
      </Card>
    </div>
  );
}
