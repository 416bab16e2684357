import { readInPieces, writeInPieces } from '../../src/compute/pieces';

const roundTrip = async <T>(value: T) => (await readInPieces(await writeInPieces(value))) as T;

test.each([[undefined], [null], [[]], [{ a: [1, { b: 'ø' }] }]])('carries %j', async (value) => {
  expect(await roundTrip(value)).toEqual(value);
});

test('carries long arrays in order, with what their items share still shared', async () => {
  const pattern = { lossDb: [0, 1.5] };
  const file = { report: { notes: ['x'] }, rows: Array.from({ length: 1234 }, (_, row) => ({ row, pattern })) };
  const copy = await roundTrip(file);
  expect(copy).toEqual(file);
  expect(copy.rows[1233].pattern).toBe(copy.rows[0].pattern);
});

test('gives a buffer back as a buffer in memory of its own', async () => {
  const bytes = Buffer.alloc(2_500_001, 'abc');
  const copy = await roundTrip({ bytes, warnings: ['w'] });
  expect([copy.bytes.equals(bytes), copy.bytes.buffer.byteLength, copy.warnings]).toEqual([true, bytes.length, ['w']]);
});
