import { prepareDemo } from '../../../src/demo/seed';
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

test('the demo has cases in every state, with a past, and leaves most of the work to do', async () => {
  const hub = await TestHub.start();
  try {
    const keys = await prepareDemo(hub.hub);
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
  } finally {
    await hub.stop();
  }
});
