import { refuse } from '../faults';
import { COUNTRY_NAMES, type BorderCoordinates, type Country } from '../types';
import { bufferEdge } from './buffer';
import { Line } from './line';
import { once, shippedBorder, shippedLine } from './shipped';

const MAX_CUSTOM_BORDERS = 4;
const MAX_LINES_PER_BORDER = 16;

/** A border and the lines that have been derived from it. */
interface Lines {
  border: Line;
  beyond: Map<string, Line>;
}

function linesFrom(border: BorderCoordinates): Lines {
  return { border: new Line([border]), beyond: new Map() };
}

const shipped = once(() => linesFrom(shippedBorder()));
/** Most recently used first. */
let custom: Lines[] = [];
const byIdentity = new WeakMap<BorderCoordinates, WeakRef<Lines>>();

function isSame(a: BorderCoordinates, b: BorderCoordinates): boolean {
  return a.length === b.length && a.every((point, at) => point[0] === b[at][0] && point[1] === b[at][1]);
}

function linesOf(border?: BorderCoordinates | null): Lines {
  if (!border) return shipped();
  const known = byIdentity.get(border)?.deref();
  if (known) return known;
  // A worker thread gets a new copy of the border with every batch, so equal content must find the same lines.
  const lines = custom.find((each) => isSame(each.border.parts[0], border)) ?? linesFrom(border);
  custom = [lines, ...custom.filter((each) => each !== lines)].slice(0, MAX_CUSTOM_BORDERS);
  byIdentity.set(border, new WeakRef(lines));
  return lines;
}

export function borderLine(border?: BorderCoordinates | null): Line {
  return linesOf(border).border;
}

/** The line `lineKm` inside `country`, or the border itself for 0. All but the shipped ones are buffered on first use. */
export function lineIn(country: Country, lineKm: number, border?: BorderCoordinates | null): Line {
  const lines = linesOf(border);
  if (lineKm === 0) return lines.border;
  const key = country + lineKm;
  let line = lines.beyond.get(key);
  if (!line) {
    if (!(lineKm > 0 && Number.isFinite(lineKm))) refuse('lineKm', `Must be 0 km or more, not ${lineKm}.`);
    const parts = (border ? null : shippedLine(lineKm, country)) ?? bufferEdge(lines.border, lineKm, country);
    if (parts.length === 0) refuse('lineKm', `No line lies ${lineKm} km inside ${COUNTRY_NAMES[country]}.`);
    if (lines.beyond.size >= MAX_LINES_PER_BORDER) lines.beyond.clear();
    lines.beyond.set(key, (line = new Line(parts)));
  }
  return line;
}
