import type { Cover, VerdictStatus } from '../../engine/agreement/verdict-types';

export interface NamedStation {
  holderCode: string;
  name: string;
  externalId: string | null;
}

export interface ChangedStation extends NamedStation {
  /** Null unless it is renamed. */
  formerName: string | null;
}

export interface CellPlace {
  holderCode: string;
  station: string;
  cell: string;
  cellId: string;
}

export interface StatusFlip extends CellPlace {
  before: VerdictStatus;
  after: VerdictStatus;
  marginDb: number | null;
}

export type CoverLossCause = 'POWER_RAISED' | 'CELL_CHANGED' | 'CELL_REMOVED';

export interface LostCover extends CellPlace {
  kind: Cover['kind'];
  sourceId: string;
  /** A case's, such as NO-2026-0001. */
  reference: string | null;
  /** The case has no outcome yet, so the cell loses what it would have got. */
  pending: boolean;
  cause: CoverLossCause;
  maxErpDbw: number;
}

/** A list of stations or flips ends here, since the report is stored with its import. Lost covers are all listed. */
export const MAX_LISTED_CHANGES = 5000;

/** What saving some stations does to a holder's network. */
export interface StationChanges {
  created: NamedStation[];
  changed: ChangedStation[];
  removed: NamedStation[];
  /** The worst outcome first. */
  flips: StatusFlip[];
  flipCount: number;
  lostCovers: LostCover[];
}
