import type { Day } from '../../engine/days';
import { refuse } from '../../engine/faults';
import type { Caller } from '../access';
import { forbid } from '../errors';

/** One row of a table of transitions. */
interface Transition<Row, Side extends string, State extends string> {
  /** Completes "Only … may". */
  verb: string;
  /** Who may take the step, and from which states. */
  from: Partial<Record<Side, readonly State[]>>;
  /** Why this record does not allow the step, although its state does. */
  obstacle?: (row: Row, caller: Caller) => string | false;
}

interface Rules<Row, Side extends string, State extends string> {
  noun: string;
  idField: string;
  sides: Record<Side, string>;
  /** Of a caller that may see the record. A mere reader has none. */
  sideOf: (caller: Caller, row: Row) => Side | null;
  stateOf: (row: Row, today: Day) => State;
}

interface Asking {
  caller: Caller;
  today: Day;
}

/** Answers from one table both whether a step is allowed and which steps are, so that the two cannot differ. */
export class Workflow<Row, Action extends string, Side extends string, State extends string> {
  constructor(
    private readonly rules: Rules<Row, Side, State>,
    private readonly table: Record<Action, Transition<Row, Side, State>>,
  ) {}

  actions(asking: Asking, row: Row): Action[] {
    return (Object.keys(this.table) as Action[]).filter((action) => this.objection(action, asking, row) === null);
  }

  require(action: Action, asking: Asking, row: Row): void {
    const objection = this.objection(action, asking, row);
    if (objection?.toRole) forbid(objection.message);
    if (objection) refuse(this.rules.idField, objection.message, 'WRONG_STATE');
  }

  private objection(action: Action, { caller, today }: Asking, row: Row): { toRole?: true; message: string } | null {
    const { noun, sides, sideOf, stateOf } = this.rules;
    const { verb, from, obstacle } = this.table[action];
    const side = sideOf(caller, row);
    const states = side === null ? undefined : from[side];
    if (!states) {
      const allowed = (Object.keys(from) as Side[]).map((each) => sides[each]);
      return { toRole: true, message: `Only ${allowed.join(' or ')} may ${verb}.` };
    }
    const state = stateOf(row, today);
    const message = states.includes(state)
      ? obstacle?.(row, caller)
      : `The ${noun} is ${state}. To ${verb}, it must be ${states.join(' or ')}.`;
    return message ? { message } : null;
  }
}
