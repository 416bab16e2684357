import type { ComponentType, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { RecordKindDocument, type Role } from '../generated/operations';
import { useQuery } from './load';
import { replace } from './router';
import { Page } from './ui/layout';
import { Loaded, NotFound } from './ui/states';

interface View {
  path: string;
  menu?: [group: string, label: string];
  /** The menu item that stands for it. */
  under?: string;
  /** Spares a role the views that would be empty. The hub decides what a key may see. */
  roles?: Role[];
  Main?: ComponentType;
  Detail?: ComponentType<{ id: string }>;
}

const PATHS: Record<string, string | undefined> = {
  Station: 'stations', ChangeNotice: 'notices', CoordinationCase: 'cases', Arrangement: 'arrangements', Complaint: 'complaints', AgreementRevision: 'agreement',
};

/** Leads from any id to its view. */
function RecordView({ id }: { id: string }): VNode {
  const record = useQuery(RecordKindDocument, { id });
  const node = record.data?.node;
  const path = node && PATHS[node.__typename];
  useEffect(() => {
    if (node?.__typename === 'Cell') replace(`stations/${node.station.id}`, { cell: node.name });
    else if (path) replace(`${path}/${id}`);
  }, [node]);
  return <Page title="Record"><Loaded from={record}>{() => !path && node?.__typename !== 'Cell' && <NotFound what="record" />}</Loaded></Page>;
}

const PARTIES: Role[] = ['HOLDER', 'ADMINISTRATION'];

export const VIEWS: View[] = [
  { path: 'records', Detail: RecordView },
];
