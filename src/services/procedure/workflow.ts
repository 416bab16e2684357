import { refuse } from '../../engine/faults';
import { forbid } from '../errors';

/** One row of a table of transitions. */
export interface Transition<Side extends string, State extends string> {
  /** Completes "Only … may". */
  verb: string;
  /** Who may take the step, and from which states. */
  from: Partial<Record<Side, readonly State[]>>;
}

/** Where a caller stands towards one record today. A mere reader has no side. */
export interface Standing<Side extends string, State extends string> {
  side: Side | null;
  state: State;
}

/** Answers from one table both whether a step is allowed and which steps are, so that the two cannot differ. */
export class Workflow<Action extends string, Side extends string, State extends string> {
  constructor(
    private readonly record: { noun: string; idField: string; sides: Record<Side, string> },
    private readonly table: Record<Action, Transition<Side, State>>,
  ) {}

  actions({ side, state }: Standing<Side, State>): Action[] {
    return (Object.keys(this.table) as Action[]).filter(
      (action) => side !== null && this.table[action].from[side]?.includes(state),
    );
  }

  require(action: Action, { side, state }: Standing<Side, State>): void {
    const { noun, idField, sides } = this.record;
    const { verb, from } = this.table[action];
    const states = side === null ? undefined : from[side];
    if (!states) {
      const allowed = (Object.keys(from) as Side[]).map((each) => sides[each]);
      forbid(`Only ${allowed.join(' or ')} may ${verb}.`);
    }
    if (!states.includes(state)) {
      refuse(idField, `The ${noun} is ${state}. To ${verb}, it must be ${states.join(' or ')}.`, 'WRONG_STATE');
    }
  }
}
