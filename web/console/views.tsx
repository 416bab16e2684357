import type { ComponentType, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { RecordKindDocument, type Role } from '../generated/operations';
import { AuditView } from './admin/audit';
import { DeliveryView } from './admin/delivery';
import { HoldersView } from './admin/holders';
import { KeysView } from './admin/keys';
import { PeopleView } from './admin/people';
import { AgreementView } from './agreements/view';
import { AnalyticsView } from './analytics/view';
import { StationView } from './cell/station';
import { TryView } from './cell/try';
import { ComplaintView } from './complaints/detail';
import { ComplaintsView } from './complaints/list';
import { ImportView } from './import/view';
import { useQuery } from './load';
import { MapView } from './map/view';
import { NoticesView } from './notices/view';
import { PlansView } from './plans/list';
import { PlanView } from './plans/plan';
import { ArrangementView } from './procedure/arrangement';
import { ArrangementsView } from './procedure/arrangements';
import { CaseView } from './procedure/case';
import { CasesView } from './procedure/cases';
import { replace } from './router';
import { SpectrumView } from './spectrum/view';
import { TodayView } from './today/view';
import { Page } from './ui/layout';
import { Loaded, NotFound } from './ui/states';

interface View {
  path: string;
  menu?: [group: string, label: string];
  /** The menu item that stands for it. */
  under?: string;
  /** Spares a role the views that would be empty. The hub decides what a key may see. */
  roles?: Role[];
  Main?(props: { id?: undefined }): VNode;
  Detail?: ComponentType<{ id: string }>;
}

const PATHS: Record<string, string | undefined> = {
  Station: 'stations',
  RemedyPlan: 'plans',
  ChangeNotice: 'notices',
  CoordinationCase: 'cases',
  Arrangement: 'arrangements',
  Complaint: 'complaints',
  AgreementRevision: 'agreement',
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
  return (
    <Page title="Record">
      <Loaded from={record}>{() => !path && node?.__typename !== 'Cell' && <NotFound what="record" />}</Loaded>
    </Page>
  );
}

const PARTIES: Role[] = ['HOLDER', 'ADMINISTRATION'];

export const VIEWS: View[] = [
  { path: 'today', menu: ['Plan', 'Today'], roles: PARTIES, Main: TodayView },
  { path: 'map', menu: ['Plan', 'Map'], Main: MapView },
  { path: 'stations', under: 'map', Detail: StationView },
  { path: 'plans', menu: ['Plan', 'Plans'], roles: PARTIES, Main: PlansView, Detail: PlanView },
  { path: 'try', menu: ['Plan', 'Try a cell'], Main: TryView },
  { path: 'spectrum', menu: ['Plan', 'Spectrum'], Main: SpectrumView },
  { path: 'analytics', menu: ['Plan', 'Analytics'], Main: AnalyticsView },
  { path: 'notices', menu: ['Coordinate', 'Notices'], Main: NoticesView, Detail: NoticesView },
  { path: 'cases', menu: ['Coordinate', 'Cases'], roles: PARTIES, Main: CasesView, Detail: CaseView },
  {
    path: 'arrangements',
    menu: ['Coordinate', 'Arrangements'],
    roles: PARTIES,
    Main: ArrangementsView,
    Detail: ArrangementView,
  },
  {
    path: 'complaints',
    menu: ['Coordinate', 'Complaints'],
    roles: PARTIES,
    Main: ComplaintsView,
    Detail: ComplaintView,
  },
  { path: 'agreement', menu: ['Coordinate', 'Agreements'], Main: AgreementView, Detail: AgreementView },
  { path: 'import', menu: ['Manage', 'Import'], roles: PARTIES, Main: ImportView },
  { path: 'holders', menu: ['Manage', 'Holders'], Main: HoldersView },
  { path: 'keys', menu: ['Manage', 'Keys'], roles: PARTIES, Main: KeysView },
  { path: 'people', menu: ['Manage', 'People'], roles: PARTIES, Main: PeopleView },
  { path: 'audit', menu: ['Manage', 'Audit trail'], roles: PARTIES, Main: AuditView },
  { path: 'delivery', menu: ['Manage', 'Delivery'], roles: PARTIES, Main: DeliveryView },
  { path: 'records', Detail: RecordView },
];
