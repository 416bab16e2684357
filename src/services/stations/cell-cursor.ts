// A cursor of `cells` holds its cell's place in the order, so cells that come, go or change before it do not shift the
// next page. A neighbour's new use would move every margin at once, so the cursor also holds the register and the day
// of the first page, and later pages are ordered as those would have it.
import { z } from 'zod';
import { isDay, type Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import { typeOfId } from '../../entities/ids';
import type { Hub } from '../hub';
import { decodeCursor, encodeCursor } from '../paging';
import type { Register } from '../register/register';
import { Situations } from '../register/situations';

/** A register changes a few times a day. */
const REGISTERS_KEPT = 64;

export type CellOrder = 'MARGIN' | 'NAME';

const cellId = z.string().refine((id) => typeOfId(id) === 'Cell');
const name = z.string().regex(/^[^\p{Cc}]*$/u);

/** For each order, the values that it sorts by. */
const PLACES = {
  AGE: z.tuple([cellId]),
  NAME: z.tuple([name, name, cellId]),
  MARGIN: z.tuple([z.number(), cellId]),
};

export interface CellCursor {
  place: (string | number)[];
  registerRevision: number;
  on: Day;
}

export function encodeCellCursor({ registerRevision, on, place }: CellCursor): string {
  return encodeCursor(JSON.stringify([registerRevision, on, place]));
}

function parsed(text: string, order: keyof typeof PLACES): CellCursor | undefined {
  try {
    const [registerRevision, on, place] = z
      .tuple([z.int(), z.string().refine(isDay), PLACES[order]])
      .parse(JSON.parse(text));
    return { registerRevision, on, place };
  } catch {
    return undefined;
  }
}

export function decodeCellCursor(cursor: string, order: CellOrder | null | undefined): CellCursor {
  const read = (text: string): CellCursor | undefined => parsed(text, order ?? 'AGE');
  return read(decodeCursor(cursor, (text) => read(text) !== undefined)) as CellCursor;
}

const registers = new WeakMap<Hub, Map<number, Register>>();

/** The situations whose margins give the order: those of the list's first page. */
export function orderingSituations(hub: Hub, current: Situations, cursor: CellCursor | null): Situations {
  const kept = registers.get(hub) ?? new Map<number, Register>();
  registers.set(hub, kept.set(current.register.revision, current.register));
  if (kept.size > REGISTERS_KEPT) kept.delete(Math.min(...kept.keys()));
  if (!cursor || (cursor.registerRevision === current.register.revision && cursor.on === current.on)) return current;
  const register =
    kept.get(cursor.registerRevision) ??
    refuse(
      'after',
      'The limits may have changed since the first page, and this server no longer has its order. Start again.',
    );
  return new Situations(register, cursor.on, current.today);
}
