import type { VNode } from 'preact';
import type { Api } from '../../api/transport';
import {
  DeleteImportMappingDocument,
  ImportMappingsDocument,
  SaveImportMappingDocument,
} from '../../generated/operations';
import { moment } from '../format';
import { useList } from '../load';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import type { Upload } from './send';

export function saveMapping(
  api: Api,
  name: string,
  { holderId, kind, mapping }: Upload,
  layoutKey: string,
): Promise<unknown> {
  return api.mutate(SaveImportMappingDocument, {
    name,
    holderId,
    kind,
    layoutKey,
    columns: Object.entries(mapping.columns ?? {}).map(([header, field]) => ({ header, field })),
    set: Object.entries(mapping.set ?? {}).map(([field, value]) => ({ field, value })),
    sheets: mapping.sheets,
    crs: mapping.crs,
    technology: mapping.technology,
  });
}

export function Mappings(): VNode {
  const { api } = useSession();
  return (
    <Card title="Saved mappings" lead="A file with the same headers is read the same way. A script can name one too.">
      <Loaded from={useList(ImportMappingsDocument, {}, (data) => data.importMappings)}>
        {(list) => (
          <Table
            rows={list}
            empty="No mappings."
            columns={[
              ['Mapping', ({ name }) => name],
              ['Holder', ({ holder }) => holder.name],
              [
                'Says',
                ({ columns, set, sheets, crs, technology }) =>
                  [
                    ...columns.map(({ header, field }) => `${header} → ${field}`),
                    ...set.map(({ field, value }) => `${field} = ${value}`),
                    ...sheets.map((name) => `sheet ${name}`),
                    crs,
                    technology,
                  ]
                    .filter(Boolean)
                    .join('; '),
              ],
              ['Saved', ({ savedAt }) => moment(savedAt)],
              [
                'Action',
                ({ id, name }) => (
                  <Action
                    label="Delete"
                    title={`Delete ${name}?`}
                    look="link"
                    danger
                    submit={() => api.mutate(DeleteImportMappingDocument, { mappingId: id })}
                  />
                ),
                'buttons',
              ],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
