import type { VNode } from 'preact';
import type { StationFilter } from '../../generated/operations';
import { queryString } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { saveResponse } from '../ui/download';
import { Field } from '../ui/fields';
import type { Values } from '../ui/form';

export const TABLE_FORMATS = {
  csv: 'CSV',
  'csv-nordic': 'CSV for a Nordic Excel (semicolons, decimal commas)',
  xlsx: 'Excel workbook',
};
const FORMATS = { ...TABLE_FORMATS, geojson: 'GeoJSON', hcm: 'HCM records' };

interface Props {
  label: string;
  /** Says which stations it is. */
  lead: string;
  filter: StationFilter;
  /** Narrows the filter to these. */
  stationIdsOf?(): Promise<string[] | undefined>;
}

export function ExportAction({ label, lead, filter, stationIdsOf }: Props): VNode {
  const { api, tell } = useSession();
  async function submit(values: Values): Promise<void> {
    const { band, within, ...plain } = filter;
    const query = queryString({
      ...plain,
      band: band && `${band.lowMHz}-${band.highMHz}`,
      within: within && [within.west, within.south, within.east, within.north].join(),
      stationIds: (await stationIdsOf?.())?.join(),
      format: values.text('format'),
    });
    const response = await api.fetch(`exports/stations${query}`);
    await saveResponse(response);
    const warnings = JSON.parse(response.headers.get('Borderband-Warnings') ?? '[]') as string[];
    if (warnings.length > 0) tell(warnings.join(' '));
  }
  return (
    <Action label={label} confirm="Download" needs="READ" submit={submit} lead={lead}>
      <Field name="format" label="Format" options={FORMATS} wide />
    </Action>
  );
}
