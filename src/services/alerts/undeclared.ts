import { In } from 'typeorm';
import { ALWAYS, batchesOf, sql } from '../../db/sql';
import { isValidOn, type Day } from '../../engine/days';
import { isLicensedOn } from '../../engine/licence';
import { declares, describeCarrier, spanOf } from '../../engine/spectrum';
import type { Carrier } from '../../engine/types';
import { UndeclaredCarrier } from '../../entities/alerts';
import { administrationParty } from '../../entities/event';
import { appendEvent } from '../../events/log';
import { parseCarrierKey, type HeldCarrier } from '../cells/cells';
import type { Context } from '../context';
import { asPlanned, type Register } from '../register/register';
import { onCarriers } from '../verdicts/classes';
import { carriersCounted } from '../verdicts/table';
import type { Round } from './round';

export function isDeclared(register: Register, holderId: string, carrier: Carrier, on: Day): boolean {
  return register.uses.some(
    (use) => use.holderId === holderId && declares(use, carrier) && isValidOn(asPlanned(use), on),
  );
}

function undeclaredAmong(carriers: readonly HeldCarrier[], register: Register, on: Day): HeldCarrier[] {
  return carriers.filter(({ holderId, carrier }) => !isDeclared(register, holderId, carrier, on));
}

/** The neighbour's limits rest on the declarations. It hears nothing of this, since that would tell it of a station. */
export async function tellUndeclared({ tx, register, carriers }: Round, { silently = false } = {}): Promise<void> {
  const undeclared = undeclaredAmong(carriers, register, tx.today);
  const keys = new Set(undeclared.map(({ carrierKey }) => carrierKey));
  const toldKeys = new Set((await tx.rows(UndeclaredCarrier, ALWAYS)).map(({ carrierKey }) => carrierKey));
  for (const settled of batchesOf([...toldKeys].filter((key) => !keys.has(key))))
    await tx.delete(UndeclaredCarrier, { carrierKey: In(settled) });
  const untold = undeclared.filter(({ carrierKey }) => !toldKeys.has(carrierKey));
  await tx.insert(UndeclaredCarrier, untold);
  for (const { holderId, carrier } of silently ? [] : untold) {
    const { name, country } = register.holder(holderId);
    await appendEvent<Carrier>(tx, {
      kind: 'USE_UNDECLARED',
      subjectId: holderId,
      summary: `${name} has cells on ${describeCarrier(carrier)}, but has declared no such use, so cells across the border are judged without it.`,
      data: carrier,
      recipients: [holderId, administrationParty(country)],
    });
  }
}

export interface CarrierWithoutUse extends Carrier {
  holderId: string;
  cellCount: number;
  /** It lies in the holder's blocks, so a use can be declared for it. */
  licensed: boolean;
}

/** Among the cells that the caller may see, today. */
export async function undeclaredCarriers(context: Context, ofHolderId?: string | null): Promise<CarrierWithoutUse[]> {
  const { reader, caller, today } = context;
  if (caller.role === 'ANALYST') return [];
  const register = await context.register();
  const own = (await carriersCounted(context)).filter(({ holderId }) => (ofHolderId ?? holderId) === holderId);
  const counts = await reader.query<{ key: string; count: number | string }>(
    sql`SELECT t.carrier_key AS key, count(*) AS count FROM cell t
      WHERE ${onCarriers(reader.dialect, undeclaredAmong(own, register, today))} GROUP BY 1 ORDER BY 1`,
  );
  return counts.map(({ key, count }) => {
    const { holderId, carrier } = parseCarrierKey(key);
    const licensed = isLicensedOn(spanOf(carrier), register.blocksOf(holderId), today);
    return { ...carrier, holderId, licensed, cellCount: Number(count) };
  });
}
