/** From −180° to 180°. */
export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.floor(angleDeg * (1 / 360) + 0.5);
}

/** The least angle between the axis and any direction in the range. */
export function leastOffAxisDeg(fromDeg: number, toDeg: number): number {
  return Math.max(0, Math.abs(wrapDeg((fromDeg + toDeg) / 2)) - (toDeg - fromDeg) / 2);
}

/** The greatest such angle. */
export function mostOffAxisDeg(fromDeg: number, toDeg: number): number {
  return Math.min(180, Math.abs(wrapDeg((fromDeg + toDeg) / 2)) + (toDeg - fromDeg) / 2);
}
