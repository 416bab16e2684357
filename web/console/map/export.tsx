import type { VNode } from 'preact';
import type { StationFilter } from '../../generated/operations';
import { plural } from '../format';
import { queryString } from '../router';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { saveResponse } from '../ui/download';
import { Field } from '../ui/fields';
import type { Values } from '../ui/form';

const FORMATS = {
  csv: 'CSV',
  'csv-nordic': 'CSV for a Nordic Excel (semicolons, decimal commas)',
  xlsx: 'Excel workbook',
  geojson: 'GeoJSON',
  hcm: 'HCM records',
};

export function ExportAction({ filter, stationCount }: { filter: StationFilter; stationCount: number }): VNode {
  const { api, tell } = useSession();
  async function submit(values: Values): Promise<void> {
    const { band, within, ...plain } = filter;
    const query = queryString({
      ...plain,
      band: band && `${band.lowMHz}-${band.highMHz}`,
      within: within && [within.west, within.south, within.east, within.north].join(),
      format: values.text('format'),
    });
    const response = await api.fetch(`exports/stations${query}`);
    await saveResponse(response);
    const warnings = JSON.parse(response.headers.get('Borderband-Warnings') ?? '[]') as string[];
    if (warnings.length > 0) tell(warnings.join(' '));
  }
  return (
    <Action
      label="Export"
      title="Export what is shown"
      confirm="Download"
      submit={submit}
      lead={`The ${plural(stationCount, 'station')} that the filters select, each with all its cells.`}
    >
      <Field name="format" label="Format" options={FORMATS} wide />
    </Action>
  );
}
