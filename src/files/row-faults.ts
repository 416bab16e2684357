import { InputError, type Fault, type FaultCode } from '../engine/faults';
import { FaultList, type Place } from './file-error';
import { qualified, type FileReport } from './file-report';
import { ROW_NOUNS } from './table/source';

/** From the hub's name for a value to the fields that a file may give it in. */
const FIELDS: Record<string, RegExp | undefined> = {
  station: /^station$/,
  externalId: /^external_id$/,
  holder: /^holder$/,
  code: /^holder$/,
  country: /^country$/,
  name: /^(cell|name|sector)$/,
  contactEmail: /^contact_email$/,
  location: /^(latitude|northing|x|wkt)$/,
  centreMHz: /^centre|(arfcn|bcch|channel)$/,
  bandwidthMHz: /^bandwidth/,
  frame: /^frame$/,
  ssbMHz: /^ssb/,
  erpDbw: /^(ei?rp|tx_power|rs_power)/,
  patternName: /^antenna_pattern$/,
  downtiltDeg: /^downtilt/,
  beamwidthDeg: /^beamwidth/,
  verticalBeamwidthDeg: /^vertical_beamwidth/,
  lowMHz: /^low/,
  highMHz: /^high/,
  validFrom: /^valid_from$/,
  validTo: /^valid_to$/,
};

function keyOfPlace({ row, sheet }: { row: number | null; sheet?: string | null }): string {
  return `${row} ${sheet ?? ''}`;
}

/** The reader's faults and those that are found later as one list, each at its row and column. */
export class RowFaults {
  private readonly list: FaultList;
  private readonly unread: Set<string>;

  constructor(private readonly file: FileReport) {
    const faults = file.faults ?? [];
    this.list = new FaultList(ROW_NOUNS[file.format]);
    this.unread = new Set(faults.map(keyOfPlace));
    for (const each of faults) this.list.add(each, each.column, each.message, each.code);
    // A fault in a sheet that others refer to leaves unknown rows of those unfinished.
    if (faults.some(({ sheet, row }) => sheet != null || row === null)) this.list.refuseAny();
  }

  /** A row that the reader found fault with is not whole, so it cannot be judged further. */
  isWhole(place: Place): boolean {
    return this.unread.size === 0 || !this.unread.has(keyOfPlace(place));
  }

  add(place: Place, value: string, message: string, code: FaultCode = 'INVALID'): null {
    const columns = this.file.columns.filter(({ field }) => FIELDS[value]?.test(field));
    const own = columns.find(({ sheet }) => sheet === place.sheet);
    const header = own?.header ?? (columns[0] && qualified(columns[0].header, columns[0].sheet));
    this.list.add(place, header ?? null, message, code);
    return null;
  }

  adopt(place: Place, faults: readonly Fault[]): void {
    for (const { field, message, code } of faults) this.add(place, field.at(-1) ?? '', message, code);
  }

  /** Null where the action refuses the row. */
  async attempt<Value>(place: Place, action: () => Promise<Value>): Promise<Value | null> {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.adopt(place, error.faults);
      return null;
    }
  }

  refuseAny(): void {
    this.list.refuseAny();
  }
}
