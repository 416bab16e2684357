import { ALWAYS, join, NEVER, raw, sql, type Sql } from '../../db/sql';
import type { Transaction } from '../../db/transaction';
import type { Day } from '../../engine/days';
import { TouchedCell } from '../../entities/alerts';
import type { HeldCarrier } from '../cells/cells';
import { heldCarriers } from '../cells/find';
import type { Hub } from '../hub';
import type { Register } from '../register/register';
import { Situations, situationsToday } from '../register/situations';
import { carriersThatDiffer, classesOf, onCarriers } from '../verdicts/classes';
import { verdictRows } from '../verdicts/table';

/** Up to this many touched cells are named in a statement, which spares PostgreSQL a guess at their number. */
const MOST_CELLS_NAMED = 500;

/** The cells whose status may differ from what was told: those on some carriers, and some more. */
export interface Suspects {
  /** A condition on the cell `t`. */
  cells: Sql;
  isEmpty: boolean;
}

/** One comparison of verdicts, inside its write. It knows what can have changed since the last one. */
export class Round {
  private constructor(
    readonly hub: Hub,
    readonly tx: Transaction,
    readonly register: Register,
    readonly carriers: readonly HeldCarrier[],
    /** The register of the last comparison. Null where every cell must be compared. */
    private readonly previous: Register | null,
    /** Null where no cell was touched. */
    readonly touched: Sql | null,
  ) {}

  /** `known` is the register that this process last compared under. Another replica may have compared since. */
  static async begin(hub: Hub, tx: Transaction, known: Register | null): Promise<Round> {
    const { comparedOn, comparedRegisterRevision } = tx.state;
    const register = await hub.registers.within(tx);
    const atLastComparison = [register, known].find((each) => each?.revision === comparedRegisterRevision);
    const previous = known !== null && comparedOn === tx.today ? (atLastComparison ?? null) : null;
    const some = await tx.rows(TouchedCell, raw(`TRUE LIMIT ${MOST_CELLS_NAMED + 1}`));
    const ids =
      some.length > MOST_CELLS_NAMED ? raw('(SELECT cell_id FROM touched_cell)') : some.map(({ cellId }) => cellId);
    return new Round(hub, tx, register, await heldCarriers(tx), previous, some.length > 0 ? sql`t.id IN ${ids}` : null);
  }

  get isWhole(): boolean {
    return this.previous === null;
  }

  situationsOn(day: Day, register: Register = this.register): Situations {
    const { today } = this.tx;
    return day === today ? situationsToday(register, today) : new Situations(register, day, today);
  }

  /** Those whose status on any of the days may differ from what the last comparison found. */
  async suspectsOn(days: readonly Situations[]): Promise<Suspects> {
    const { previous, register, touched, tx } = this;
    if (previous === null) return { cells: ALWAYS, isEmpty: this.carriers.length === 0 };
    const carriers: HeldCarrier[] = [];
    for (const now of previous.revision === register.revision ? [] : days)
      carriers.push(...(await carriersThatDiffer(tx, this.carriers, [this.situationsOn(now.on, previous), now])));
    const conditions = [
      ...(touched ? [touched] : []),
      ...(carriers.length > 0 ? [onCarriers(tx.dialect, carriers)] : []),
    ];
    return {
      cells: conditions.length > 0 ? sql`(${join(conditions, ' OR ')})` : NEVER,
      isEmpty: conditions.length === 0,
    };
  }

  async verdicts(situations: Situations, cells: Sql): Promise<Sql> {
    return verdictRows(this.hub, situations, await classesOf(this.tx, situations, this.carriers), cells);
  }
}
