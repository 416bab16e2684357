import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { ApiError, type Api } from '../../api/transport';
import type { ImportKind } from '../../generated/operations';
import { TECHNOLOGY_NAMES } from '../format';
import { useSession } from '../session';
import { saveFile } from '../ui/download';
import { Field, More, namesOf, Rows } from '../ui/fields';
import { Form, type Values } from '../ui/form';
import { Card } from '../ui/layout';

/** The bytes are read once, so that what is confirmed is what was tried. */
export interface Upload {
  bytes: ArrayBuffer;
  options: string[][];
}

const HEADERS: Record<ImportKind, string> = {
  CELLS:
    'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m,pci,azimuth_deg,beamwidth_deg,vertical_beamwidth_deg,downtilt_deg',
  USES: 'country,holder,technology,centre_mhz,bandwidth_mhz,valid_from,valid_to',
  LICENCES: 'country,holder,name,low_mhz,high_mhz,contact_email,valid_from,valid_to',
};

export async function send(api: Api, { bytes, options }: Upload, dryRun: boolean): Promise<string> {
  const query = new URLSearchParams([...options, ['dryRun', String(dryRun)]]);
  const response = await api.fetch(`imports?${query}`, {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream' },
    body: bytes,
  });
  return ((await response.json()) as { id: string }).id;
}

async function uploadOf(file: File, values: Values): Promise<Upload> {
  const named = ['kind', 'holderId', 'sheet', 'crs', 'technology']
    .map((name) => [name, values.text(name)])
    .filter(([, value]) => value);
  const columns = values
    .rows('columns')
    .map((path) => ['column', `${values.text(`${path}.header`)}=${values.text(`${path}.field`)}`]);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ApiError('The file has changed or moved. Choose it again.');
  });
  return { bytes, options: [['fileName', file.name], ...named, ...columns] };
}

export function UploadCard({
  onTried,
  onChanged,
}: {
  onTried(id: string, upload: Upload): void;
  onChanged(): void;
}): VNode {
  const { api, viewer, ownHolders } = useSession();
  const isAdministration = viewer.role === 'ADMINISTRATION';
  const [kind, setKind] = useState<ImportKind>('CELLS');
  const [fileName, setFileName] = useState<string>();
  const file = useRef<File>(undefined);

  function take(input: HTMLInputElement): void {
    if (!input.files?.length) return;
    file.current = input.files[0];
    setFileName(file.current.name);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = '';
    input.form?.requestSubmit();
  }
  async function tryFile(values: Values): Promise<void> {
    if (!file.current) throw new ApiError('Choose a file first.');
    const upload = await uploadOf(file.current, values);
    onTried(await send(api, upload, true), upload);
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
          wide
          onChange={(value) => setKind(value as ImportKind)}
          options={{
            CELLS: 'Stations and cells',
            USES: 'Spectrum uses',
            ...(isAdministration && { LICENCES: 'Holders and blocks' }),
          }}
        />
        {isAdministration && kind !== 'LICENCES' && (
          <Field name="holderId" label="Holder" options={{ '': 'As the file says', ...namesOf(ownHolders) }} wide />
        )}
        <label class="drop wide">
          <b>{fileName ?? 'Drop a file here, or choose one'}</b>
          <small>CSV, TSV, Excel, GeoJSON or HCM. It is tried first, and stored only when you confirm.</small>
          <input type="file" aria-label="File to import" onChange={({ currentTarget }) => take(currentTarget)} />
        </label>
        <More summary="How to read it">
          <Field name="sheet" label="Sheet" wide hint="Where a workbook has several." />
          {kind === 'CELLS' && (
            <>
              <Field name="crs" label="Grid" placeholder="EPSG:25833" wide hint="For eastings and northings." />
              <Field
                name="technology"
                label="Technology"
                options={{ '': 'As the file says', ...TECHNOLOGY_NAMES }}
                wide
                hint="For cells that name none, as in HCM."
              />
            </>
          )}
          <Rows name="columns" noun="column mapping">
            {(path) => (
              <>
                <Field name={`${path}.header`} label="Header" required />
                <Field name={`${path}.field`} label="Read as" placeholder="erp_dbw" required />
              </>
            )}
          </Rows>
        </More>
      </Form>
    </Card>
  );
}
