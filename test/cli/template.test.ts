import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { read } from '../files/support/tables';
import { runCli } from '../support/cli';

test.each([
  [[], /^station,cell,latitude,/],
  [['--format', 'csv-nordic'], /^\ufeffstation;cell;latitude;/],
])('template %j prints a file that can be read as it is', async (flags, start) => {
  const { status, stdout } = await runCli(['template', ...flags]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(start)]);
  expect(await read(stdout)).toMatchObject({ stations: [{ name: 'Example' }], report: { ignored: [], notes: [] } });
});

test('template writes a workbook, but never over a file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-template-'));
  const args = ['template', '--output', join(folder, 'cells.xlsx')];
  try {
    expect((await runCli(args)).status).toBe(0);
    expect(await read(readFileSync(args[2]))).toMatchObject({
      stations: [{ name: 'Example' }],
      report: { format: 'xlsx' },
    });
    expect(await runCli(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/exists already/) });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
