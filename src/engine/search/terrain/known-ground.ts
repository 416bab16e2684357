/**
 * What one cell's search has found out about the ground on the paths to a sector. A cell that used what another had
 * found would get a result that depends on that cell, so each starts from what it knows of the sector's parent.
 */
export class KnownGround {
  reader: object | null = null;
  /** Under the receivers. */
  lowGroundM = NaN;
  highGroundM = NaN;
  // The least of each.
  meanGroundM = NaN;
  txAngleDeg = NaN;
  rxAngleDeg = NaN;

  /** Ground that has not been read is taken to be as favourable as any could be. */
  inherit(parent: KnownGround | null, reader: object): void {
    this.reader = reader;
    this.lowGroundM = parent ? parent.lowGroundM : -Infinity;
    this.highGroundM = parent ? parent.highGroundM : Infinity;
    this.meanGroundM = parent ? parent.meanGroundM : -Infinity;
    this.txAngleDeg = parent ? parent.txAngleDeg : -90;
    this.rxAngleDeg = parent ? parent.rxAngleDeg : -90;
  }
}
