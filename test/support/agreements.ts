import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Agreement } from '../../src/engine/agreement/agreement';
import { parseAgreements } from '../../src/engine/agreement/parse';

export const MADE_UP_FILE = join(__dirname, '../../examples/made-up-agreements.json');
export const MADE_UP = parseAgreements(JSON.parse(readFileSync(MADE_UP_FILE, 'utf8')));
export const [MADE_UP_800, MADE_UP_3600, MADE_UP_GSM] = MADE_UP;

/** A copy with a change made to it. */
export function edited(agreement: Agreement, change: (copy: Agreement) => unknown) {
  const copy = structuredClone(agreement);
  change(copy);
  return copy;
}
