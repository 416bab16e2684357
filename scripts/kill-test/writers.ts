// Each writer sends one write after another, remembers what was acknowledged, and checks it on the next server.
import assert from 'node:assert/strict';
import { until } from '../../test/support/receivers';
import type { Client } from '../../test/support/client';
import { inside, lteCell } from '../../test/support/world';

export interface Writer {
  /** Resolves when the hub has acknowledged one more write. */
  write(): Promise<void>;
  check(): Promise<void>;
}

export interface LoggedEvent {
  cursor: string;
  kind: string;
  notice?: { id: string };
}
export const EVENT_FIELDS = 'cursor kind ... on ChangeEvent { notice { id } }';

const CELLS_A_STATION = 3;
const IMPORTED_STATIONS = 200;

async function mutate(client: Client, name: string, input: object, fields: string) {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { result: ${name}(input: $input) { ${fields} userErrors { message } } }`;
  const { result } = await client.run(query, { input });
  assert.deepEqual(result.userErrors, []);
  return result;
}

/** All nodes after a cursor, and the cursor to go on from. */
export async function readAll<Node>(client: Client, list: string, fields: string, after: string | null, args = '') {
  const query = `query ($after: String) { page: ${list}(first: 100, after: $after, ${args}) {
    nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`;
  const nodes: Node[] = [];
  for (let more = true; more;) {
    const { page } = await client.run(query, { after });
    nodes.push(...page.nodes);
    after = page.pageInfo.endCursor ?? after;
    more = page.pageInfo.hasNextPage;
  }
  return { nodes, after };
}

async function countAudited(client: Client, filter: string) {
  return (await client.run(`{ auditLog(kind: WRITE, ${filter}) { totalCount } }`)).auditLog.totalCount as number;
}

/** Writes a set of stations again and again. Its generation is in every cell's name, so a mix of two shows. */
abstract class StationWriter implements Writer {
  private stored = 0;

  constructor(
    protected readonly client: Client,
    protected readonly prefix: string,
    private readonly stationCount: number,
  ) {}

  async write() {
    await this.send(this.stored + 1);
    this.stored++;
  }

  async check() {
    const { nodes } = await readAll<{ id: string; version: number }>(
      this.client,
      'stations',
      'id version cells { name } history(first: 2) { totalCount nodes { version cells { name } } }',
      null,
      `filter: { nameContains: "${this.prefix}" }`,
    );
    // The write that was cut off may have been stored.
    const generation = nodes[0]?.version === this.stored + 1 ? ++this.stored : this.stored;
    const asOf = (version: number) => ({ version, cells: this.cellNames(version).map((name) => ({ name })) });
    const newest = [generation, generation - 1].filter((version) => version > 0).map(asOf);
    const station = { ...asOf(generation), history: { totalCount: generation, nodes: newest } };
    assert.deepEqual(
      nodes.map(({ id, ...rest }) => rest),
      Array(generation === 0 ? 0 : this.stationCount).fill(station),
    );
    assert.equal(await this.countEntries(nodes[0]?.id), generation, 'Each stored write has one audit entry');
  }

  protected get generation() {
    return this.stored;
  }

  protected cellNames(generation: number) {
    return Array.from({ length: CELLS_A_STATION }, (_, at) => `g${generation}-${at}`);
  }

  protected async countEntries(stationId: string | undefined) {
    return stationId === undefined ? 0 : countAudited(this.client, `subjectId: "${stationId}"`);
  }

  protected abstract send(generation: number): Promise<void>;
}

export class Saver extends StationWriter {
  constructor(client: Client, name: string) {
    super(client, name, 1);
  }

  protected async send(generation: number) {
    const cells = this.cellNames(generation).map((name) => lteCell({ name, erpDbw: generation % 30 }));
    await mutate(this.client, 'saveStation', { name: this.prefix, location: inside('NO', 5), cells }, 'station { id }');
  }
}

/** Turns one cell over its limit and back. It waits to be told of each flip, so each is owed an event of its own. */
export class Flipper extends StationWriter {
  private readonly told: string[] = [];
  private eventsAfter: string | null = null;

  constructor(client: Client) {
    super(client, 'Flipped', 1);
  }

  get flips() {
    return this.told.length;
  }

  override async write() {
    await super.write();
    await this.awaitEvents();
  }

  /** A kill between a save and its comparison leaves the event to the next server. */
  override async check() {
    await super.check();
    await this.awaitEvents();
  }

  protected override cellNames() {
    return ['A'];
  }

  protected async send(generation: number) {
    const cells = [lteCell({ name: 'A', erpDbw: generation % 2 === 0 ? 40 : -10 })];
    await mutate(this.client, 'saveStation', { name: this.prefix, location: inside('NO', 5), cells }, 'station { id }');
  }

  private async awaitEvents() {
    type Told = { changes?: { nodes: { stationName: string; after: string }[] } };
    const owed = Array.from(
      { length: Math.max(0, this.generation - 1) },
      (_, at) => `${this.prefix} ${at % 2 === 0 ? 'fails' : 'passes'}`,
    );
    await until(async () => {
      const fields = 'kind ... on VerdictEvent { changes(first: 2) { nodes { stationName after } } }';
      const { nodes, after } = await readAll<Told>(this.client, 'events', fields, this.eventsAfter);
      this.eventsAfter = after;
      for (const change of nodes.flatMap(({ changes }) => changes?.nodes ?? []))
        this.told.push(`${change.stationName} ${change.after === 'COORDINATION_REQUIRED' ? 'fails' : 'passes'}`);
      return this.told.length >= owed.length;
    });
    assert.deepEqual(this.told, owed, 'Each flip is told once, and nothing else is');
  }
}

export class Importer extends StationWriter {
  private succeeded = 0;
  private importsAfter: string | null = null;

  constructor(private readonly holder: Client & { id: string }) {
    super(holder, 'Imported', IMPORTED_STATIONS);
  }

  override async check() {
    await super.check();
    const { nodes, after } = await readAll<{ state: string }>(this.client, 'imports', 'state', this.importsAfter);
    this.importsAfter = after;
    this.succeeded += nodes.filter(({ state }) => state === 'SUCCEEDED').length;
    assert.equal(this.succeeded, this.generation, 'An import reads as succeeded exactly when its file is stored');
  }

  /** An import's entry is about the holder, and so is the one of its registration. */
  protected override async countEntries() {
    return (await countAudited(this.client, `subjectId: "${this.holder.id}"`)) - 1;
  }

  protected async send(generation: number) {
    const { latitude, longitude } = inside('NO', 5);
    const rows = Array.from({ length: IMPORTED_STATIONS }).flatMap((_, at) =>
      this.cellNames(generation).map(
        (cell) => `${this.prefix} ${at},${cell},${latitude},${longitude},LTE,1812.5,5,20,30`,
      ),
    );
    const header = 'station,cell,latitude,longitude,technology,centre_mhz,bandwidth_mhz,erp_dbw,antenna_height_m';
    const contentBase64 = Buffer.from([header, ...rows].join('\n')).toString('base64');
    const result = await mutate(this.client, 'importFile', { contentBase64 }, 'import { state faults { message } }');
    assert.deepEqual(result.import, { state: 'SUCCEEDED', faults: [] });
  }
}

/** Plans a change and withdraws it. Each step stores a notice's state, its use and an event for the neighbour. */
export class Planner implements Writer {
  /** The kinds of event that each notice must have given, in order. */
  readonly expected = new Map<string, string[]>();
  private planned: string | null = null;
  private checked = 0;
  private noticesAfter: string | null = null;

  constructor(
    private readonly client: Client & { id: string },
    private readonly centreMHz: number,
  ) {}

  async write() {
    if (this.planned) {
      await mutate(this.client, 'withdrawChange', { noticeId: this.planned }, '');
      this.noteWithdrawn(this.planned);
    } else {
      const newUses = [{ technology: 'LTE', centreMHz: this.centreMHz, bandwidthMHz: 5 }];
      const input = {
        retiredUseIds: [],
        newUses,
        effectiveOn: '2099-01-01',
        idempotencyKey: `plan ${this.expected.size}`,
      };
      this.notePlanned((await mutate(this.client, 'planChange', input, 'notice { id }')).notice.id);
    }
  }

  async check() {
    type Notice = { id: string; state: string; newUses: { cancelled: boolean }[] };
    const read = (after: string | null) =>
      readAll<Notice>(
        this.client,
        'changeNotices',
        'id state newUses { cancelled }',
        after,
        `holderId: "${this.client.id}"`,
      );
    const { nodes, after } = await read(this.noticesAfter);
    const last = nodes.at(-1);
    // The write that was cut off may have been stored.
    if (last && this.planned === null && !this.expected.has(last.id)) this.notePlanned(last.id);
    else if (last?.id === this.planned && last.state === 'WITHDRAWN') this.noteWithdrawn(last.id);
    const ids = [...this.expected.keys()].slice(this.checked);
    assert.deepEqual(
      nodes.map(({ id, state, newUses }) => ({ id, withdrawn: state === 'WITHDRAWN', newUses })),
      ids.map((id) => ({ id, withdrawn: id !== this.planned, newUses: [{ cancelled: id !== this.planned }] })),
    );
    const { viewer } = await this.client.run('{ viewer { apiKey { id } } }');
    const steps = [...this.expected.values()].flat().length;
    assert.equal(
      await countAudited(this.client, `actorId: "${viewer.apiKey.id}"`),
      steps,
      'Each step has one audit entry',
    );
    // A notice that still stands is read again next time.
    if (this.planned === null) [this.noticesAfter, this.checked] = [after, this.expected.size];
  }

  private notePlanned(id: string) {
    this.expected.set(id, ['CHANGE_PLANNED']);
    this.planned = id;
  }

  private noteWithdrawn(id: string) {
    this.expected.get(id)?.push('CHANGE_WITHDRAWN');
    this.planned = null;
  }
}
