// A program written against a release keeps working. The fixtures were made by the release itself, and never change.
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges, printSchema } from 'graphql';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../src/engine';
import { schema } from '../../src/resolvers';
import type * as Released from '../fixtures/release-0.1.0/library-types';
import { runCli } from '../support/cli';

const fixture = (name: string) => join(__dirname, '../fixtures/release-0.1.0', name);
const textOf = (name: string) => readFileSync(fixture(name), 'utf8');
const jsonOf = (name: string) => JSON.parse(textOf(name));

/** How far a value may move when the search changes, by the end of its name. Others must be equal. */
const TOLERANCES: [RegExp, number][] = [
  // The search's stated accuracy.
  [/(fieldStrengthDbuVm|[mM]arginDb)$/, 0.05],
  // These are rounded to 0.1 dB and to a remedy's step, so the least change can move them by one step.
  [/maxErpDbw$/, 0.11],
  [/remedies\.\d+\.to$/, 1],
  // Another point of the line may be as strong within that accuracy.
  [/location\.(latitude|longitude)$/, 0.02],
  [/pathKm$/, 0.5],
  [/bearingDeg$/, 5],
];
/** Sentences for people may be reworded. */
const PROSE = /(explanation|message|description)$/;
/** A step of a remedy moves its margin by more than the search's accuracy. */
const REMEDY_MARGIN = /remedies\.\d+\.marginDb$/;

/** What the release gave and is now missing or different. Added properties do not count. */
function lost(released: unknown, now: unknown, path = ''): string[] {
  const differs = [`${path}: ${JSON.stringify(released)} is now ${JSON.stringify(now)}`];
  if (typeof released !== typeof now) return differs;
  if (PROSE.test(path)) return [];
  if (typeof released === 'number') {
    if (REMEDY_MARGIN.test(path)) return (now as number) >= 0 ? [] : differs;
    const tolerance = TOLERANCES.find(([name]) => name.test(path))?.[1] ?? 1e-9;
    return Math.abs(released - (now as number)) <= tolerance ? [] : differs;
  }
  if (typeof released !== 'object' || released === null || now === null) return released === now ? [] : differs;
  if (Array.isArray(released) && released.length !== (now as unknown[]).length) return differs;
  return Object.entries(released).flatMap(([key, value]) =>
    lost(value, (now as Record<string, unknown>)[key], `${path}.${key}`),
  );
}

test('the comparison notices a missing field, a shorter list and a field that has moved too far', () => {
  const released = { a: null, checks: [1, 2], marginDb: 1, near: { marginDb: 1 } };
  expect(lost(released, { checks: [1], marginDb: 1.06, near: { marginDb: 1.04 }, added: 1 })).toHaveLength(3);
});

test('the schema keeps every type, field, argument, enum value and default', () => {
  const [released, now] = [buildSchema(textOf('schema.graphql')), buildSchema(printSchema(schema))];
  const defaults = findDangerousChanges(released, now).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  expect([...findBreakingChanges(released, now), ...defaults]).toEqual([]);
});

test('every command and flag is still there, and nothing new is required', async () => {
  interface Accepts {
    operands: { required: boolean; choices?: string[] }[];
    flags: Record<string, { mandatory: boolean; choices?: string[] }>;
  }
  const NODE_OPTIONS = `--require ${JSON.stringify(join(__dirname, 'print-commands.cjs'))}`;
  const commands: Record<string, Accepts> = JSON.parse((await runCli([], { env: { NODE_OPTIONS } })).stdout);
  const widened = (released?: string[], now?: string[]) => !now || released?.every((choice) => now.includes(choice));

  for (const [name, released] of Object.entries<Accepts>(jsonOf('commands.json'))) {
    expect(Object.keys(commands)).toContain(name);
    const { operands, flags } = commands[name];
    const broken = [
      ...Object.entries(released.flags).flatMap(([flag, { choices, mandatory: _, ...rest }]) => [
        ...lost(rest, flags[flag], flag),
        ...(widened(choices, flags[flag]?.choices) ? [] : [`${flag} has lost a choice`]),
      ]),
      ...Object.keys(flags).filter((flag) => flags[flag].mandatory && !released.flags[flag]?.mandatory),
      ...released.operands.filter(({ choices }, at) => !operands[at] || !widened(choices, operands[at].choices)),
      ...operands.filter(({ required }, at) => required && !released.operands[at]?.required),
    ];
    expect({ [name]: broken }).toEqual({ [name]: [] });
  }
});

test('check --json gives the same answer', async () => {
  const uses = ['--neighbour-uses', fixture('neighbour-uses.csv')];
  const { stdout } = await runCli(['check', fixture('cells.csv'), ...uses, '--on=2026-03-02', '--remedies', '--json']);
  const [released, now] = [jsonOf('check.json'), JSON.parse(stdout)];
  // A corrected result: the release offered a PCI with another value modulo 3, which upsets a site's plan.
  const [offered, offeredNow] = [released, now].map((cells) =>
    cells[1].verdict.remedies.find(({ kind }: { kind: string }) => kind === 'PREFERENTIAL_CODE'),
  );
  expect(offeredNow.to % 3).toBe(offered.from % 3);
  offered.to = offeredNow.to;
  expect(lost(released, now)).toEqual([]);
});

describe('the library', () => {
  const released = jsonOf('library.json');

  test('keeps its entry points and exports', () => {
    const { exports } = JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8'));
    expect(Object.keys(exports)).toEqual(expect.arrayContaining(released.entryPoints));
    const kinds = Object.entries(library).map(([name, value]) => [name, typeof value]);
    expect(Object.fromEntries(kinds)).toMatchObject(released.exports);
  });

  test("keeps the agreement's shape, and reads a document of the release", () => {
    expect(lost(released.AGREEMENT_2016, library.AGREEMENT_2016)).toEqual([]);
    expect(lost(released.revision, library.parseAgreement(jsonOf('made-up-revision.json')))).toEqual([]);
  });

  test.each<{ name: 'assess' | 'predictPath'; input: never; result: unknown }>(released.calls)(
    'gives the same from $name (call %#)',
    ({ name, input, result }) => expect(lost(result, library[name](input))).toEqual([]),
  );
});

/** An enum in a result may gain values. */
type Open<T> = T extends string ? string : T extends object ? { [Key in keyof T]: Open<T[Key]> } : T;
type Fits<Given extends Wanted, Wanted> = Given;

/** The compiler checks these: the release's inputs are still taken, and results still have its fields. */
export type ReleasedTypes = [
  Fits<Released.Assessment, library.Assessment>,
  Fits<Released.Antenna, library.Antenna>,
  Fits<Released.Carrier, library.Carrier>,
  Fits<Released.Cell, library.Cell>,
  Fits<Released.Location, library.Location>,
  Fits<Released.Terrain, library.Terrain>,
  Fits<Released.PathInput, library.PathInput>,
  Fits<library.Agreement, Open<Released.Agreement>>,
  Fits<library.Verdict, Open<Released.Verdict>>,
  Fits<library.Fault, Open<Released.Fault>>,
  Fits<library.PathPrediction, Open<Released.PathPrediction>>,
];
