import { existsSync } from 'node:fs';
import { join } from 'node:path';

const SHARED = join(__dirname, '../../../shared');

/** Outside test data, which the project may not hold, lies in `../shared`. */
export const sharedPath = (...parts: string[]) => join(SHARED, ...parts);

/** `describe` where the outside data is present, and a visible skip where it is not. */
export const describeWithShared = existsSync(SHARED) ? describe : describe.skip;
