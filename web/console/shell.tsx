import type { VNode } from 'preact';
import { useEffect, useErrorBoundary, useRef, useState } from 'preact/hooks';
import { HubFactsDocument } from '../generated/operations';
import { FactsContext } from './facts';
import { COUNTRY_NAMES, words } from './format';
import { useQuery } from './load';
import { useFocusKept, usePlace } from './place';
import { href, mayLeave, replace, useRoute } from './router';
import { RunningImports } from './running-imports';
import { useSession } from './session';
import { AgendaContext, useAgendaLoad } from './today/agenda';
import { Page } from './ui/layout';
import { Empty, Failure, Loaded, Note } from './ui/states';
import { VIEWS } from './views';

function CurrentView({ view, id }: { view: string; id?: string }): VNode {
  const { viewer } = useSession();
  const [error, retry] = useErrorBoundary() as [Error | undefined, () => void];
  if (error)
    return (
      <Page title="Something went wrong">
        <Failure error={error} retry={retry} />
      </Page>
    );
  const found = VIEWS.find(({ path }) => path === view);
  if (found?.roles && !found.roles.includes(viewer.role))
    return (
      <Page title="Not for this role">
        <Empty>Your key does not give access to this view.</Empty>
      </Page>
    );
  if (id && found?.Detail) return <found.Detail id={id} />;
  if (found?.Main) return <found.Main />;
  return (
    <Page title="No such page">
      <Empty>
        Nothing has this address. <a href={href('map')}>Go to the map.</a>
      </Empty>
    </Page>
  );
}

export function Shell({ connected, signOut }: { connected?: boolean; signOut(): void }): VNode {
  const { viewer, settings } = useSession();
  const { view, id } = useRoute();
  const [menuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const facts = useQuery(HubFactsDocument, {});
  const agenda = useAgendaLoad();
  const home = viewer.role === 'ANALYST' ? 'analytics' : 'today';
  useEffect(() => {
    setMenuOpen(false);
    if (!view) replace(home);
  }, [view, id]);
  usePlace(main);
  useFocusKept(main);

  const listed = VIEWS.filter(({ menu, roles }) => menu && (!roles || roles.includes(viewer.role)));
  const current = VIEWS.find(({ path }) => path === view)?.under ?? view;
  const waitingIn = (path: string): number =>
    agenda.data?.filter((task) => path === 'today' || task.view === path).length ?? 0;
  const country = viewer.country && COUNTRY_NAMES[viewer.country];
  return (
    <div class="shell">
      <button type="button" class="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <header class={menuOpen ? 'sidebar open' : 'sidebar'}>
        <a class="brand" href={href(home)}>
          <img src="assets/icon.svg" alt="" /> Borderband
        </a>
        <button type="button" class="menu" aria-expanded={menuOpen} onClick={() => setMenuOpen(!menuOpen)}>
          Menu
        </button>
        <div class="identity">
          {viewer.person && <strong>{viewer.person.name}</strong>}
          <strong>{viewer.holder?.name ?? words(viewer.role)}</strong>
          <span>{country ?? 'Totals only'}</span>
          {country && !viewer.scopes.includes('WRITE') && <span>Read only</span>}
          <span role="status" class={connected ? 'connection up' : 'connection'}>
            {connected ? 'Live' : connected === undefined ? 'Connecting' : 'Reconnecting'}
          </span>
        </div>
        <nav aria-label="Views" onClick={() => setMenuOpen(false)}>
          {[...new Set(listed.map(({ menu }) => menu?.[0]))].map((group) => (
            <div role="group" aria-label={group}>
              <span aria-hidden="true">{group}</span>
              {listed
                .filter(({ menu }) => menu?.[0] === group)
                .map(({ path, menu }) => (
                  <a
                    href={href(path)}
                    aria-current={path === current ? 'page' : undefined}
                    aria-describedby={waitingIn(path) > 0 ? `waiting-${path}` : undefined}
                  >
                    {menu?.[1]}
                    {waitingIn(path) > 0 && (
                      <b id={`waiting-${path}`} aria-hidden="true">
                        {waitingIn(path)}
                        <i class="unseen"> waiting</i>
                      </b>
                    )}
                  </a>
                ))}
            </div>
          ))}
        </nav>
        <div class="foot">
          <a href="graphiql">GraphiQL</a>
          <a href="assets/licences.txt">Licences</a>
          <button type="button" class="link" onClick={() => mayLeave() && signOut()}>
            {settings.demo ? 'Change role' : 'Sign out'}
          </button>
        </div>
      </header>
      <main ref={main} tabIndex={-1}>
        {settings.demo && (
          <p class="demo">
            Demo: the uses, stations, notices and cases are made up, and so are the agreements and blocks at 800 and
            3600 MHz. Verdicts are predictions.
          </p>
        )}
        {connected === false && (
          <Note tone="warning">The connection to the hub is lost. What you miss will arrive when it is back.</Note>
        )}
        {viewer.role !== 'ANALYST' && viewer.scopes.includes('READ') && <RunningImports />}
        {facts.data && view ? (
          <FactsContext.Provider value={facts.data}>
            <AgendaContext.Provider value={agenda}>
              <CurrentView key={`${view}/${id}`} view={view} id={id} />
            </AgendaContext.Provider>
          </FactsContext.Provider>
        ) : (
          <Loaded from={facts}>{() => null}</Loaded>
        )}
      </main>
    </div>
  );
}
