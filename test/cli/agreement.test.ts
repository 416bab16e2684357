import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { edited, MADE_UP, MADE_UP_3600, MADE_UP_800, MADE_UP_FILE, MADE_UP_GSM } from '../support/agreements';
import { runCli } from '../support/cli';
import { inside, lteCell, saveStation, startWorld } from '../support/world';

const folder = mkdtempSync(join(tmpdir(), 'borderband-agreement-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name: string, content: unknown) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(folder, name);
}

test('check prints the tables, and warns on stderr', async () => {
  const slip = edited(MADE_UP_3600, (each) => (each.preferentialFrequencies!.ranges[1].lowMHz = 3590));
  const { status, stdout, stderr } = await runCli(['agreement', 'check', fileOf('slip.json', [MADE_UP_800, slip])]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/791–821 MHz, FDD, with the uplink at 832–862 MHz[^]*all other cases +59 +41 [^]*924–1007 +F/);
  expect(stderr).toMatch(/^Warning: made-up-3600, .*both countries: 3590–3600 MHz.\nChecked 2 documents.* 1 warning/);
});

test.each([
  ['text that is not JSON', '{"name": ', /bad.json is refused.\nIt is not valid JSON/],
  ['two claims to one carrier', { ...MADE_UP_GSM, onlyFor: undefined }, /no-se-1800 and made-up-gsm-1800 could both/],
])('check refuses %s', async (_, content, cause) => {
  expect(await runCli(['agreement', 'check', fileOf('bad.json', content)])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});

test('load stores a file beside a running hub: once, all or nothing, with events and an audit entry', async () => {
  const { hub, fjell, sweden } = await startWorld();
  try {
    const load = (file: string) => runCli(['agreement', 'load', file, '--database', hub.database.location]);
    await saveStation(fjell, 'A', inside('NO', 1), [lteCell({ centreMHz: 806 })]);
    const state = async () => {
      const { agreements, stations } = await fjell.run(
        '{ agreements { name validFrom } stations { nodes { verdict { status } } } }',
      );
      return [agreements.map(Object.values).join(' '), stations.nodes[0].verdict.status];
    };

    const clash = await load(fileOf('clash.json', [...MADE_UP, { ...MADE_UP_800, name: 'second-800' }]));
    expect(clash).toMatchObject({ status: 2, stderr: expect.stringContaining('made-up-800 and second-800') });
    expect(await state()).toEqual(['no-se-1800,2016-07-01', 'OUTSIDE_AGREEMENT']);

    expect((await load(MADE_UP_FILE)).stdout.match(/^Loaded made-up-\S+ from 2021-07-01/gm)).toHaveLength(3);
    expect((await load(MADE_UP_FILE)).stdout.match(/^The hub already has/gm)).toHaveLength(3);
    expect(await state()).toEqual([
      'made-up-800,2021-07-01 no-se-1800,2016-07-01 made-up-gsm-1800,2021-07-01 made-up-3600,2021-07-01',
      'COORDINATION_REQUIRED',
    ]);

    const { agreementRevisions, auditLog } = await sweden.run(`{
      agreementRevisions { nodes { state loaded timeline { kind } } }
      auditLog(first: 3) { nodes { action subjectName } }
    }`);
    const timeline = [{ kind: 'REVISION_CONFIRMED' }, { kind: 'REVISION_TOOK_EFFECT' }];
    expect(agreementRevisions.nodes).toEqual(MADE_UP.map(() => ({ state: 'IN_EFFECT', loaded: true, timeline })));
    expect(auditLog.nodes).toEqual(
      MADE_UP.map(({ name }) => ({ action: 'agreement load', subjectName: name })).reverse(),
    );
  } finally {
    await hub.stop();
  }
});
