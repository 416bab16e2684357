import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ComplaintFragment, ComplaintParticularsInput, FileComplaintInput } from '../../generated/operations';
import { readLocation } from '../cell/draft';
import { CodeField, LocationFields } from '../cell/fields';
import { FIELD_UNIT } from '../format';
import { CarrierFields, Check, Field, Group, More, readCarrier, Rows } from '../ui/fields';
import type { Values } from '../ui/form';

/** The items of the report that the hub cannot fill in itself. */
export const PARTICULARS: Record<keyof ComplaintParticularsInput, string> = {
  interfererName: 'Interferer: name',
  interfererEmissionClass: 'Interferer: class of emission',
  interfererPolarisation: 'Interferer: polarisation',
  interfererLocation: 'Interferer: location or bearing',
  transmitterName: 'Affected transmitter: name',
  transmitterFrequencyMeasured: 'Affected transmitter: measured frequency',
  transmitterEmissionClass: 'Affected transmitter: class of emission',
  transmitterLocation: 'Affected transmitter: location',
  transmitterMeasuredFrom: 'Affected transmitter: measured from',
  receiverName: 'Affected receiver: name',
  receiverLocation: 'Affected receiver: location',
  receiverBearings: 'Affected receiver: bearings',
  wantedFieldStrength: 'Affected receiver: wanted field strength',
  receiverPolarisation: 'Affected receiver: polarisation',
};
export const PARTICULAR_NAMES = Object.keys(PARTICULARS) as (keyof typeof PARTICULARS)[];

async function base64Of(file: File): Promise<string> {
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''));
}

export async function readComplaint(values: Values): Promise<Omit<FileComplaintInput, 'holderId' | 'idempotencyKey'>> {
  const file = values.file('measurementFile');
  return {
    affected: readCarrier(values, 'affected'),
    interferer: {
      ...readCarrier(values, 'interferer'),
      pci: values.optionalNumber('interferer.pci'),
      scramblingCode: values.optionalNumber('interferer.scramblingCode'),
    },
    description: values.text('description'),
    actionRequested: values.optionalText('actionRequested') ?? null,
    particulars: Object.fromEntries(
      PARTICULAR_NAMES.map((name) => [name, values.optionalText(`particulars.${name}`) ?? null]),
    ),
    measurementFile: file && { contentBase64: await base64Of(file), crs: values.optionalText('measurementFile.crs') },
    measurements: values.rows('measurements').map((path) => ({
      measuredAt: new Date(values.text(`${path}.measuredAt`)).toISOString(),
      location: readLocation(values, `${path}.location`),
      receiverHeightM: values.number(`${path}.receiverHeightM`),
      fieldStrengthDbuVm: values.number(`${path}.fieldStrengthDbuVm`),
    })),
  };
}

export function ComplaintFields({ initial }: { initial?: ComplaintFragment }): VNode {
  const [technology, setTechnology] = useState<string>(initial?.interferer.technology ?? 'LTE');
  return (
    <>
      <Group legend="The carrier that suffers">
        <CarrierFields withoutTiming path="affected" initial={initial?.affected} />
      </Group>
      <Group legend="The carrier that interferes">
        <CarrierFields withoutTiming path="interferer" initial={initial?.interferer} onTechnology={setTechnology} />
        <CodeField path="interferer" technology={technology} initial={initial?.interferer} />
      </Group>
      <Field name="description" label="What happens" type="lines" initial={initial?.description} required />
      <Field
        name="actionRequested"
        label="What the neighbour should do (optional)"
        type="lines"
        initial={initial?.actionRequested}
      />
      <Group legend="Measurements to add">
        <Field
          name="measurementFile"
          label="From a file"
          type="file"
          hint="CSV, Excel or GeoJSON with measured_at, latitude, longitude, receiver_height_m and field_strength_dbuv_m, over the carrier's whole bandwidth."
        />
        <Field
          name="measurementFile.crs"
          label="Its grid, if it has eastings and northings"
          placeholder="EPSG:25833"
          wide
        />
        <Rows name="measurements" noun="measurement">
          {(path) => (
            <div class="fields">
              <Field
                name={`${path}.measuredAt`}
                label={`Time (${Intl.DateTimeFormat().resolvedOptions().timeZone})`}
                type="datetime-local"
                required
                wide
              />
              <LocationFields path={`${path}.location`} />
              <Field name={`${path}.receiverHeightM`} label="Height (m)" type="number" initial={3} required />
              <Field name={`${path}.fieldStrengthDbuVm`} label={`Field, ${FIELD_UNIT}`} type="number" required />
            </div>
          )}
        </Rows>
        {initial && <Check name="replaceMeasurements">Drop the earlier measurements</Check>}
      </Group>
      <More summary="Further items for the report">
        {PARTICULAR_NAMES.map((name) => (
          <Field name={`particulars.${name}`} label={PARTICULARS[name]} initial={initial?.particulars[name]} wide />
        ))}
      </More>
    </>
  );
}
