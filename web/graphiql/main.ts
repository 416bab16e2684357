import { loadSettings } from '../api/settings';
import { hubUrl } from '../api/transport';
import { demoExamples, plainExamples } from './examples';
import { fetcher } from './fetcher';

declare const YogaGraphiQL: { renderYogaGraphiQL(root: Element, options: object): void };

/** The demo's examples hold ids and a cursor, so they are made afresh at each load. */
function forgetfulStorage(): Omit<Storage, 'key'> {
  return { length: 0, getItem: () => null, setItem() {}, removeItem() {}, clear() {} };
}

async function start(root: HTMLElement): Promise<void> {
  const { demo } = await loadSettings();
  const defaultTabs = demo ? await demoExamples().catch(plainExamples) : plainExamples();
  Object.assign(self, {
    MonacoEnvironment: { getWorker: (_: string, label: string) => new Worker(hubUrl(`assets/graphiql-${label}.js`)) },
  });
  YogaGraphiQL.renderYogaGraphiQL(root, {
    title: demo ? 'Borderband demo: made-up data' : 'Borderband',
    logo: '<img src="assets/icon.svg" alt="" width="28" height="28">',
    fetcher,
    defaultTabs,
    headers: defaultTabs[0].headers,
    // Headers hold keys, which must not outlive the tab.
    storage: demo ? forgetfulStorage() : sessionStorage,
    // By default each edit is copied into the address, and so into logs and the browser's history.
    onEditQuery() {},
  });
}

const root = document.getElementById('root') as HTMLElement;
start(root).catch((error: Error) => (root.textContent = error.message));
