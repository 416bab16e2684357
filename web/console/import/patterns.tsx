import type { VNode } from 'preact';
import { DeleteAntennaPatternDocument, PatternsDocument, SaveAntennaPatternDocument } from '../../generated/operations';
import { amount } from '../format';
import { useList } from '../load';
import { useSession } from '../session';
import { Action } from '../ui/action';
import { Field, HolderField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Card } from '../ui/layout';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

export function Patterns(): VNode {
  const { api } = useSession();
  const save = async (values: Values): Promise<unknown> =>
    api.mutate(SaveAntennaPatternDocument, {
      holderId: values.optionalText('holderId'),
      name: values.optionalText('name'),
      msi: (await values.file('msi')?.text()) ?? '',
    });
  return (
    <Card
      title="Antenna patterns"
      lead="Vendors' files, which cells refer to by name."
      actions={
        <Action
          label="Add a pattern"
          confirm="Save"
          submit={save}
          lead="It replaces a pattern of the same name, and so changes every cell that names it."
        >
          <HolderField />
          <Field
            name="msi"
            label="MSI (Planet) file"
            type="file"
            required
            hint="Or an NSMA (.adf) file, or an Atoll table of antennas."
          />
          <Field
            name="name"
            label="Name"
            wide
            hint="By default the one in the file. In a table, it picks the antenna."
          />
        </Action>
      }
    >
      <Loaded from={useList(PatternsDocument, {}, (data) => data.antennaPatterns)}>
        {(list) => (
          <Table
            rows={list}
            empty="No patterns."
            columns={[
              ['Pattern', ({ name }) => name],
              ['Holder', ({ holder }) => holder.name],
              ['Gain', ({ gainDbi }) => amount(gainDbi, 'dBi'), 'number'],
              [
                'Action',
                ({ id, name }) => (
                  <Action
                    label="Delete"
                    title={`Delete ${name}?`}
                    look="link"
                    danger
                    submit={() => api.mutate(DeleteAntennaPatternDocument, { patternId: id })}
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
