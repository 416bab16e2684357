import type { VNode } from 'preact';
import {
  NoticeDetailDocument,
  NoticesDocument,
  type ChangeState,
  type NoticeRowFragment,
} from '../../generated/operations';
import { carrier, COUNTRY_NAMES, day } from '../format';
import { newestFirst, nodeOf, useList, useQuery } from '../load';
import { href, useParam } from '../router';
import { useSession } from '../session';
import { StateFilter } from '../ui/filters';
import { Badge, Card, Facts, Page, State } from '../ui/layout';
import { Empty, Loaded, NotFound } from '../ui/states';
import { Period } from '../ui/timeline';
import { NoticeActions, PlanAction } from './actions';
import { Feed } from './feed';
import { Impact } from './impact';
import { titleOf } from './title';

const STATES: ChangeState[] = ['PLANNED', 'IN_EFFECT', 'WITHDRAWN'];

function Badges({ notice }: { notice: NoticeRowFragment }): VNode {
  return (
    <span>
      <State of={notice.state} /> {notice.shortNotice && <Badge tone="warning">Short notice</Badge>}
    </span>
  );
}

function Detail({ id }: { id: string }): VNode {
  const { viewer, ownHolders } = useSession();
  return (
    <Loaded from={useQuery(NoticeDetailDocument, { id })}>
      {(data) => {
        const notice = nodeOf(data, 'ChangeNotice');
        if (!notice) return <NotFound what="notice" />;
        const { windowOpensOn, effectiveOn } = notice;
        return (
          <>
            <Card title={titleOf(notice)} lead={<Badges notice={notice} />} actions={<NoticeActions notice={notice} />}>
              <Facts
                items={{
                  Ends: notice.retiredUses.map(carrier).join(', '),
                  Starts: notice.newUses.map(carrier).join(', '),
                  'Neighbours affected': notice.affectedHolders.map(({ name }) => name).join(', ') || 'None',
                }}
              />
              {notice.note && <blockquote>{notice.note}</blockquote>}
              <Period
                span={{ from: windowOpensOn, to: effectiveOn, label: 'Notice window' }}
                days={{
                  'Window opens': windowOpensOn,
                  Announced: notice.announcedOn,
                  Amended: notice.amendedOn,
                  Withdrawn: notice.withdrawnOn,
                  [notice.withdrawnOn ? 'Was to take effect' : 'Takes effect']: effectiveOn,
                }}
              />
            </Card>
            {ownHolders.length > 0 && notice.holder.country !== viewer.country && !notice.withdrawnOn && (
              <Impact notice={notice} />
            )}
          </>
        );
      }}
    </Loaded>
  );
}

/** Without an id it shows the newest notice, so one that arrives opens by itself. */
export function NoticesView({ id }: { id?: string }): VNode {
  const { viewer, ownHolders } = useSession();
  const state = useParam<ChangeState>('state');
  const notices = useList(NoticesDocument, { state }, (data) => data.changeNotices);
  const shownId = id ?? notices.data?.nodes.at(-1)?.id;
  return (
    <Page
      title="Notices"
      lead="Changes of technology, centre frequency or frame, told across the border (§4.1)."
      actions={ownHolders.length > 0 && <PlanAction />}
    >
      <div class={id ? 'master-detail opened' : 'master-detail'}>
        <div class="stack">
          <Card title="Newest first" actions={<StateFilter states={STATES} />}>
            <Loaded from={notices}>
              {(list) =>
                list.nodes.length === 0 ? (
                  <Empty>No notices.</Empty>
                ) : (
                  <nav class="choices" aria-label="Notices">
                    {newestFirst(list).map((notice) => (
                      <a
                        key={notice.id}
                        href={href(`notices/${notice.id}`, { state })}
                        aria-current={notice.id === shownId ? 'true' : undefined}
                      >
                        <b>{titleOf(notice)}</b>
                        <small>
                          {COUNTRY_NAMES[notice.holder.country]}, from {day(notice.effectiveOn)}
                        </small>
                        <Badges notice={notice} />
                      </a>
                    ))}
                  </nav>
                )
              }
            </Loaded>
          </Card>
          {ownHolders.length > 0 && <Feed />}
        </div>
        <div>
          {shownId ? (
            <Detail key={shownId} id={shownId} />
          ) : (
            notices.data && (
              <Empty>
                {viewer.role === 'ANALYST'
                  ? "An analyst's key sees a notice once it has taken effect."
                  : 'A notice opens here as soon as it arrives.'}
              </Empty>
            )
          )}
        </div>
      </div>
    </Page>
  );
}
