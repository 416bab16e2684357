// The forms that a plan may give an antenna's cells: a grid within the room, and whatever a cover was granted for.
import type { Situation } from '../agreement/limits';
import type { Cell } from '../types';
import {
  bearingOf,
  changedCell,
  multiples,
  REMEDY_STEPS,
  roomToLowerM,
  tidy,
  tiltFieldOf,
  valueOf,
  type RemedyField,
} from './changes';
import { codeChoices } from './free-codes';
import type { RemedyRoom } from './options';
import type { PlanCell, RemedySetting } from './plan-types';

const TILT_STEP_DEG = 1;
const TURN_STEP_DEG = 5;
/** Each height needs paths of its own, so the room is divided into no more steps than this. */
const MOST_HEIGHTS = 5;
/** Bounds the time and memory that one station can take, however many cells and however much room it has. */
const MOST_FORMS_PER_STATION = 40_000;
/** By then each setting has only the two ends of its room. */
const MOST_COARSENESS = 64;

/** What a crew does to the antenna itself, and so to every cell on it. */
export interface Move {
  turnDeg: number;
  tiltDeg: number;
  lowerM: number;
}
export const STILL: Move = { turnDeg: 0, tiltDeg: 0, lowerM: 0 };

/** Cells of a station with the same key are taken to be on one antenna. */
export function antennaKeyOf({ antenna: { azimuthDeg, heightM } }: Cell): string {
  return `${azimuthDeg == null ? 'omni' : bearingOf(azimuthDeg)} ${heightM}`;
}

export function isLocked({ locked }: PlanCell, setting: RemedySetting): boolean {
  return locked?.includes(setting) ?? false;
}

/** Smallest first, from 0 up to the room's very end. */
function amounts(step: number, room: number): number[] {
  return [...new Set([0, ...multiples(step, room), Math.max(0, tidy(room))])];
}

/** The amounts that lead back to an agreed form, as far as they lie within the room. */
function agreedAmounts(cells: readonly PlanCell[], field: RemedyField, room: number): number[] {
  return cells
    .flatMap(({ agreed = [] }) => agreed.flatMap(({ changes }) => changes))
    .filter((change) => change.field === field)
    .map(({ from, to }) => tidy(to - (from ?? 0)))
    .map((by) => (field === 'antenna.azimuthDeg' ? tidy(bearingOf(by + 180) - 180) : by))
    .filter((by) => Math.abs(by) <= room);
}

function tilts(cells: readonly PlanCell[], field: RemedyField, roomDeg: number, coarseness = 1): number[] {
  const leftDeg = REMEDY_STEPS.mostTiltDeg - Math.max(...cells.map(({ cell }) => valueOf(cell, field) ?? 0));
  return [
    ...new Set([
      ...amounts(TILT_STEP_DEG * coarseness, Math.min(roomDeg, leftDeg)),
      ...agreedAmounts(cells, field, roomDeg),
    ]),
  ];
}

/** The antenna is tilted as a whole only for a failing cell with a pattern. */
function gridOf(
  cells: readonly PlanCell[],
  failing: readonly PlanCell[],
  room: RemedyRoom,
  coarseness: number,
): Move[] {
  const roomFor = (setting: RemedySetting, amount: number): number =>
    cells.some((cell) => isLocked(cell, setting)) ? 0 : amount;
  const turnDeg = cells[0].cell.antenna.azimuthDeg == null ? 0 : roomFor('AZIMUTH', room.turnDeg);
  const turns = [
    ...amounts(TURN_STEP_DEG * coarseness, turnDeg).flatMap((byDeg) => (byDeg === 0 ? 0 : [byDeg, -byDeg])),
    ...agreedAmounts(failing, 'antenna.azimuthDeg', turnDeg),
  ];
  const isMechanical = failing.some(({ cell }) => tiltFieldOf(cell) === 'antenna.mechanicalTiltDeg');
  const tiltsDeg = tilts(
    cells,
    'antenna.mechanicalTiltDeg',
    isMechanical ? roomFor('TILT', room.tiltDeg) : 0,
    coarseness,
  );
  const lowerM = Math.min(roomFor('HEIGHT', room.lowerM), ...cells.map(({ cell }) => roomToLowerM(cell)));
  const [, ...moves] = amounts(coarseness * Math.max(1, Math.ceil(lowerM / MOST_HEIGHTS)), lowerM).flatMap((byM) =>
    [...new Set(turns)].flatMap((turn) => tiltsDeg.map((tiltDeg) => ({ turnDeg: turn, tiltDeg, lowerM: byM }))),
  );
  return [STILL, ...moves];
}

/** `STILL` comes first. The steps are doubled until the antenna's cells have no more than their share of a station's forms. */
export function movesOf(
  cells: readonly PlanCell[],
  failing: readonly PlanCell[],
  { room, stationCellCount }: { room: RemedyRoom; stationCellCount: number },
): Move[] {
  const formsPerMove = failing.reduce((count, subject) => count + tiltedForms(subject, room).length - 1, cells.length);
  const mostForms = (MOST_FORMS_PER_STATION * cells.length) / stationCellCount;
  for (let coarseness = 1; ; coarseness *= 2) {
    const moves = gridOf(cells, failing, room, coarseness);
    if (moves.length * formsPerMove <= mostForms || coarseness === MOST_COARSENESS) return moves;
  }
}

function shifted(cell: Cell, field: RemedyField, by: number): Cell {
  if (by === 0) return cell;
  const to = (valueOf(cell, field) ?? 0) + by;
  return changedCell(cell, { field, to: field === 'antenna.azimuthDeg' ? bearingOf(to) : tidy(to) });
}

export function moved(cell: Cell, { turnDeg, tiltDeg, lowerM }: Move): Cell {
  const turned = shifted(cell, 'antenna.azimuthDeg', turnDeg);
  return shifted(shifted(turned, 'antenna.mechanicalTiltDeg', tiltDeg), 'antenna.heightM', -lowerM);
}

/** The cell with each electrical tilt that it may get, starting with its own. */
export function tiltedForms(subject: PlanCell, room: RemedyRoom): Cell[] {
  const field = 'antenna.downtiltDeg';
  const roomDeg = tiltFieldOf(subject.cell) === field && !isLocked(subject, 'TILT') ? room.tiltDeg : 0;
  return tilts([subject], field, roomDeg).map((byDeg) => shifted(subject.cell, field, byDeg));
}

/** All preferential codes have the same limits, so one stands in until the network's codes are handed out. */
export function standInCode(
  subject: PlanCell,
  situations: readonly Situation[],
  room: RemedyRoom,
): { field: RemedyField; to: number } | null {
  if (!room.code || isLocked(subject, 'CODE') || subject.lacksFreeCode) return null;
  const choices = codeChoices(subject.cell, situations);
  return choices && { field: choices.field, to: choices.lists[0][0] };
}
