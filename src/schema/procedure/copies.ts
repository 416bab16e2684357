import { Float, Int, Root } from 'type-graphql';
import type { Technology } from '../../engine/types';
import type { CellCopy } from '../../entities/procedure/cell-copy';
import { connectionOf, LocationType, TechnologyEnum } from '../common';
import { NonNull, Nullable, Output } from '../decorators';
import { LocalDate } from '../scalars';
import { AntennaType } from '../stations';

@Output('CaseTerms', "What a case grants one cell, with the reply's conditions counted in.")
export class CaseTermsType {
  @NonNull(() => Float, 'The highest e.r.p. that is covered.') maxErpDbw!: number;
  @NonNull(() => LocalDate, 'The first day of the cover.') validFrom!: string;
  @Nullable(() => LocalDate, 'Its last day. Null if it has no end.') validTo!: string | null;
}

@Output(
  'CellCopy',
  'A fixed copy of a cell, as a case or an arrangement discloses it. No change to the cell alters it.',
)
export class CellCopyType {
  @NonNull(() => Int, 'Its place in the case or arrangement, from 1. Conditions refer to it.') number!: number;
  @NonNull(() => String, "The station's name.") stationName!: string;
  @NonNull(() => String, "The cell's name.") name!: string;

  @NonNull(() => LocationType, 'Where the station stood.')
  location(@Root() { latitude, longitude }: CellCopy): LocationType {
    return { latitude, longitude };
  }

  @NonNull(() => TechnologyEnum, 'The technique.')
  technology(@Root() { cell }: CellCopy): Technology {
    return cell.technology;
  }

  @NonNull(() => Float, 'The downlink centre frequency.')
  centreMHz(@Root() { cell }: CellCopy): number {
    return cell.centreMHz;
  }

  @NonNull(() => Float, "The carrier's width.")
  bandwidthMHz(@Root() { cell }: CellCopy): number {
    return cell.bandwidthMHz;
  }

  @NonNull(() => Float, 'The e.r.p. of the whole carrier, in the main beam. A higher one is not covered.')
  erpDbw(@Root() { cell }: CellCopy): number {
    return cell.erpDbw;
  }

  @Nullable(() => Int, 'The physical cell identity.')
  pci(@Root() { cell }: CellCopy): number | null {
    return cell.pci ?? null;
  }

  @Nullable(() => Int, 'The UMTS primary scrambling code.')
  scramblingCode(@Root() { cell }: CellCopy): number | null {
    return cell.scramblingCode ?? null;
  }

  @Nullable(() => String, 'The TDD frame structure, if it stated one.')
  frame(@Root() { cell }: CellCopy): string | null {
    return cell.frame ?? null;
  }

  @Nullable(() => Float, 'The frequency of its SSB, if it stated one.')
  ssbMHz(@Root() { cell }: CellCopy): number | null {
    return cell.ssbMHz ?? null;
  }

  @NonNull(() => AntennaType, 'Its antenna.')
  antenna(@Root() { cell, patternName }: CellCopy): object {
    return { ...cell.antenna, patternName };
  }
}
export const CellCopyConnection = connectionOf('CellCopy', () => CellCopyType);
