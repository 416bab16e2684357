import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { ApiError } from '../../api/transport';
import type { ImportKind } from '../../generated/operations';
import { useParam } from '../router';
import { useSession } from '../session';
import { saveFile } from '../ui/download';
import { Field, namesOf } from '../ui/fields';
import { Form, type Values } from '../ui/form';
import { Card } from '../ui/layout';
import { bytesOf, type Upload } from './send';

const HEADERS: Record<ImportKind, string> = {
  CELLS:
    'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m,pci,azimuth_deg,beamwidth_deg,vertical_beamwidth_deg,downtilt_deg',
  USES: 'country,holder,technology,centre_mhz,bandwidth_mhz,valid_from,valid_to',
  LICENCES: 'country,holder,name,low_mhz,high_mhz,contact_email,valid_from,valid_to',
};

function nameOf([{ name }, ...others]: readonly File[]): string {
  return others.length === 0 ? name : `${name} and ${others.length} more`;
}

export function UploadCard({
  onTry,
  onChanged,
}: {
  onTry(choice: Omit<Upload, 'mapping'>): Promise<unknown>;
  onChanged(): void;
}): VNode {
  const { viewer, ownHolders } = useSession();
  const isAdministration = viewer.role === 'ADMINISTRATION';
  const isForLicences = useParam('kind') === 'licences' && isAdministration;
  const [kind, setKind] = useState<ImportKind>(isForLicences ? 'LICENCES' : 'CELLS');
  const [fileName, setFileName] = useState<string>();
  const [mirror, setMirror] = useState('');
  const files = useRef<File[]>([]);

  function take(input: HTMLInputElement): void {
    if (!input.files?.length) return;
    files.current = [...input.files];
    setFileName(nameOf(files.current));
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
    input.form?.requestSubmit();
  }
  async function tryFile(values: Values): Promise<void> {
    if (files.current.length === 0) throw new ApiError('Choose a file first.');
    await onTry({
      bytes: await bytesOf(files.current),
      fileName: nameOf(files.current),
      kind,
      holderId: values.optionalText('holderId'),
      mirror: values.optionalText('mirror'),
      maxRemovals: values.optionalText('maxRemovals'),
    });
  }
  const template = (
    <button
      type="button"
      class="link"
      onClick={() => saveFile(`${kind.toLowerCase()}.csv`, new Blob([`${HEADERS[kind]}\n`]))}
    >
      Download a template
    </button>
  );

  return (
    <Card title="File" actions={template}>
      <Form label={fileName && 'Try it again'} submit={tryFile} onInput={onChanged}>
        <Field
          name="kind"
          label="It holds"
          initial={kind}
          wide
          onChange={(value) => {
            setKind(value as ImportKind);
            setMirror('');
          }}
          options={{
            CELLS: 'Stations and cells',
            USES: 'Spectrum uses',
            ...(isAdministration && { LICENCES: 'Holders and blocks' }),
          }}
        />
        {isAdministration && kind !== 'LICENCES' && (
          <Field
            name="holderId"
            label="Holder"
            options={{ '': 'As the file says', ...namesOf(ownHolders) }}
            initial={ownHolders.length === 1 ? ownHolders[0].id : ''}
            wide
          />
        )}
        {kind === 'CELLS' && (
          <Field
            name="mirror"
            label="Stations that the file lacks"
            wide
            onChange={setMirror}
            options={{ '': 'Keep them', true: 'Remove them', bands: "Remove them, in the file's bands only" }}
          />
        )}
        {kind === 'CELLS' && mirror !== '' && (
          <Field
            name="maxRemovals"
            label="Most stations to remove"
            type="integer"
            wide
            hint="By default a tenth, since a file that is cut off must not empty a network."
          />
        )}
        <label class="drop wide">
          <b>{fileName ?? 'Drop a file here, or choose one'}</b>
          <small>
            CSV, Excel, OpenDocument, GeoJSON or HCM, or several linked CSV files. It is tried first, and stored only
            when you confirm.
          </small>
          <input
            type="file"
            multiple
            aria-label="File to import"
            onChange={({ currentTarget }) => take(currentTarget)}
          />
        </label>
      </Form>
    </Card>
  );
}
