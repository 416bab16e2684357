import { prepareDemo } from '../../../src/demo/seed';
import type { DemoKey } from '../../../src/server/demo-routes';
import { CASE_STATES } from '../../../src/services/procedure/cases/find';
import { TestHub } from '../../support/hub';

interface DemoCase {
  state: string;
  timeline: { on: string }[];
  cells: { nodes: { centreMHz: number; verdict: { status: string } }[] };
}

const OVERVIEW = `{
  coordinationCases { nodes { state timeline { on } cells { nodes { centreMHz verdict { status } } } } }
  arrangements { nodes { state } }
  coordinated: stations(filter: { status: COORDINATED }) { totalCount }
  required: stations(filter: { status: COORDINATION_REQUIRED }) { totalCount }
}`;

let hub: TestHub;
let keys: DemoKey[];
beforeAll(async () => {
  hub = await TestHub.start();
  keys = await prepareDemo(hub.hub);
});
afterAll(() => hub.stop());

test("a neighbour's change of frame waits for Telenor's planner, with the cells that it flips", async () => {
  const { key } = keys.find(({ holderCode }) => holderCode === 'telenor-no')!;
  const { changeNotices, agreements } = await hub.clientWith(key).run(`{
    agreements { name title }
    changeNotices {
      nodes {
        holder { code } retiredUses { frame } newUses { frame }
        impact { nodes { cell { centreMHz } before { status } after { status governingAgreement { name } } } }
      }
    }
  }`);
  expect(agreements).toEqual([
    { name: 'made-up-800', title: expect.stringMatching(/^Made-up/) },
    { name: 'no-se-1800', title: expect.stringContaining('2016') },
    { name: 'made-up-3600', title: expect.stringMatching(/^Made-up/) },
  ]);
  expect(changeNotices.nodes).toMatchObject([
    { holder: { code: 'net4mobility-se' }, retiredUses: [{ frame: 'DDDSU' }], newUses: [{ frame: 'DDDSUUDDDD' }] },
  ]);
  const flips = changeNotices.nodes[0].impact.nodes;
  expect(flips.length).toBeGreaterThan(10);
  for (const flip of flips) {
    expect(flip).toMatchObject({
      cell: { centreMHz: 3550 },
      before: { status: 'NO_COORDINATION_NEEDED' },
      after: { status: 'COORDINATION_REQUIRED', governingAgreement: { name: 'made-up-3600' } },
    });
  }
});

test('the demo has cases in every state, with a past, and leaves most of the work to do', async () => {
  const { key } = keys.find(({ role, country }) => role === 'ADMINISTRATION' && country === 'NO')!;
  const { coordinationCases, arrangements, coordinated, required } = await hub.clientWith(key).run(OVERVIEW);
  const cases: DemoCase[] = coordinationCases.nodes;
  expect(new Set(cases.map(({ state }) => state))).toEqual(new Set(CASE_STATES));
  for (const { timeline, cells } of cases) {
    const days = timeline.map(({ on }) => on);
    expect(days).toEqual([...new Set(days)].sort());
    for (const { centreMHz, verdict } of cells.nodes) {
      expect(verdict.status).toBe('COORDINATION_REQUIRED');
      // That carrier faces Telia Sverige's GSM.
      expect(centreMHz).not.toBe(1830);
    }
  }
  expect(arrangements.nodes).toEqual([{ state: 'IN_FORCE' }, { state: 'PROPOSED' }]);
  expect(coordinated.totalCount).toBeGreaterThan(2);
  expect(required.totalCount).toBeGreaterThan(10 * coordinated.totalCount);
});
