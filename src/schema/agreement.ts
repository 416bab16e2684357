import { Float, Int, Root } from 'type-graphql';
import { SHIPPED_NAME, type Agreement } from '../engine/agreement/agreement';
import type { Duplex } from '../engine/bands';
import type { Fault } from '../engine/faults';
import { CountryEnum, TechnologyEnum, UserErrorType } from './common';
import { enumOf, NonNull, Nullable, Output } from './decorators';
import { LocalDate } from './scalars';

export const AGREEMENT_NAME = `The name of an agreement. By default \`${SHIPPED_NAME}\`, that of 2016.`;

@Output('AgreementParty', 'A country and its administration.')
class PartyType {
  @NonNull(() => CountryEnum, 'The country.') country!: string;
  @NonNull(() => String, "The administration's name.") administration!: string;
}

export const DuplexEnum = enumOf<Duplex>('Duplex', 'How a band carries the two directions.', {
  FDD: 'It is paired with an uplink.',
  TDD: 'Both directions take turns on the same frequencies.',
  SDL: 'It is a supplementary downlink, with no uplink.',
});

@Output('Band', 'The downlink band that the agreement covers.')
export class BandType {
  @NonNull(() => Float, 'The lower edge.') lowMHz!: number;
  @NonNull(() => Float, 'The upper edge.') highMHz!: number;
  @NonNull(() => Float, 'The downlink less the uplink: negative at 800 MHz, and 0 when unpaired.')
  duplexSpacingMHz!: number;

  @NonNull(() => DuplexEnum, 'How it carries the two directions.')
  duplex(@Root() band: Agreement['band']): Duplex {
    return band.duplex ?? 'FDD';
  }
}

@Output('MobileBand', 'A downlink band that cells, blocks and uses may lie in.')
export class MobileBandType {
  @NonNull(() => String, 'As planners say it, such as `800` or `2600 TDD`.') name!: string;
  @NonNull(() => Float, 'The lower edge.') lowMHz!: number;
  @NonNull(() => Float, 'The upper edge. Where two bands overlap, the shared part counts as the higher one.')
  highMHz!: number;
  @NonNull(() => DuplexEnum, 'How it carries the two directions.') duplex!: string;
  @NonNull(() => Boolean, 'An agreement, a block or a cell that the caller may see lies in it.') inUse!: boolean;
}

@Output('LineLimit', 'A limit on one line, per reference bandwidth.')
export class LineLimitType {
  @NonNull(() => Float, 'How far beyond the border the line lies. 0 is the border.') lineKm!: number;
  @NonNull(() => Float, 'The highest field strength that needs no coordination, in dB(µV/m).') limitDbuVm!: number;
}

@Output(
  'AgreementRow',
  "A row of the table of limits. Each of the neighbour's uses selects the first row that fits it.",
)
class RowType {
  @NonNull(() => String, 'The name that checks refer to.') rule!: string;
  @NonNull(() => String, 'When it applies, in words.') title!: string;
  @NonNull(() => String, 'Where the agreement says so.') clause!: string;
  @NonNull(() => [LineLimitType], 'All of these must hold.') limits!: LineLimitType[];
}

@Output('CodeRange', 'Code groups in which one country has preference.')
class CodeRangeType {
  @NonNull(() => String, "The set's letter.") name!: string;
  @NonNull(() => Int, 'The first group.') from!: number;
  @NonNull(() => Int, 'The last group.') to!: number;
  @NonNull(() => CountryEnum, 'Who has preference.') country!: string;
}

@Output('CodeSet', "How one technology's PCIs or scrambling codes are divided.")
class CodeSetType {
  @NonNull(() => TechnologyEnum, 'The technology.') technology!: string;
  @NonNull(() => Int, 'How many codes make a group.') groupSize!: number;
  @NonNull(() => String, 'Where the agreement says so.') clause!: string;
  @NonNull(() => [CodeRangeType], 'The division.') sets!: CodeRangeType[];
}

@Output('Agreement', 'One version of one agreement between the two administrations.')
export class AgreementType {
  @NonNull(() => String, "The version's title.") title!: string;
  @NonNull(() => LocalDate, 'Its first day in force.') validFrom!: string;
  @Nullable(() => LocalDate, 'Its last day in force, once a revision or cancellation has set one.') validTo!:
    string | null;
  @NonNull(() => [PartyType], 'Who agreed.') parties!: PartyType[];
  @NonNull(() => BandType, 'What it covers.') band!: BandType;
  @NonNull(() => [RowType], 'The table of limits.') rows!: RowType[];
  @NonNull(() => [CodeSetType], 'The preferential codes.') codeSets!: CodeSetType[];
}

@Output('AgreementTable', 'A part of an agreement in plain words, for people. Its wording may change.')
export class AgreementTableType {
  @NonNull(() => String, 'What it is about.') heading!: string;
  @Nullable(() => String, 'What must be known to read it.') note!: string | null;
  @NonNull(() => [String], "The columns' headings.") columns!: string[];
  @NonNull(() => [[String]], 'One text for each column. The first names the row.') rows!: string[][];
}

@Output('AgreementWarning', 'Something that a document may say, but is unlikely to mean.')
export class AgreementWarningType {
  @NonNull(() => [String], 'The path to the member in the document.') field!: string[];
  @NonNull(() => String, 'What is amiss, for people.') message!: string;
}

@Output('AgreementChange', "One place in which two versions' tables differ.")
export class AgreementChangeType {
  @NonNull(() => String, "The table's heading.") table!: string;
  @NonNull(() => String, 'The row, and the column if the row is in both versions.') item!: string;
  @Nullable(() => String, 'What the other version says. Null if it says nothing.') before!: string | null;
  @Nullable(() => String, 'What this version says. Null if it says nothing.') after!: string | null;
}

@Output('AgreementDraft', 'How the hub reads a text that has not been proposed.')
export class AgreementDraftType {
  @NonNull(() => [AgreementType], 'Its documents. Empty if it has faults.') agreements!: Agreement[];
  @NonNull(() => [UserErrorType], 'Why it would be refused.') faults!: readonly Fault[];
}

@Output('MapLine', 'The border, or a line beyond it, simplified for drawing.')
class MapLineType {
  @NonNull(() => Float, 'How far beyond the border it lies. 0 is the border.') lineKm!: number;
  @Nullable(() => CountryEnum, 'The side that it lies on. Null for the border.') country!: string | null;
  @NonNull(() => [[Float]], 'Longitude and latitude pairs, as in a GeoJSON LineString.') coordinates!: number[][];
}

@Output('MapCountry', "A country's outline, simplified for drawing.")
class MapCountryType {
  @NonNull(() => CountryEnum, 'The country.') country!: string;
  @NonNull(() => [[[[Float]]]], 'As in a GeoJSON MultiPolygon.') polygons!: number[][][][];
}

@Output('BorderMap', 'Shapes for a map. They are not the legal border. © OpenStreetMap contributors, under the ODbL.')
export class BorderMapType {
  @NonNull(() => [MapCountryType], 'Both countries.') countries!: MapCountryType[];
  @NonNull(() => [MapLineType], 'The border, and each further line on both sides.') lines!: MapLineType[];
}
