/** HCM Annex 2A, after the Austrian administration's 2023 extract. */
export const RECORD_LENGTH = 219;

/** First and last byte, counted from 1. Numbers are right-aligned, text is left-aligned. */
type Slot = readonly [first: number, last: number, align?: 'right'];

export const HEADER = {
  fileNumber: [1, 2, 'right'],
  contents: [3, 82],
  contentCode: [83, 83],
  origin: [84, 86],
  email: [87, 126],
  count: [187, 192, 'right'],
  date: [193, 200],
  destination: [201, 203],
  version: [210, 212],
} as const satisfies Record<string, Slot>;

export const RECORD = {
  frequency: [1, 11, 'right'],
  frequencyUnit: [12, 12],
  category: [13, 13],
  stationClass: [14, 15],
  service: [16, 17],
  usage: [18, 19],
  occupancy: [20, 20],
  station: [29, 48],
  country: [49, 51],
  position: [52, 66],
  radius: [67, 71, 'right'],
  emission: [76, 84],
  power: [85, 90, 'right'],
  powerKind: [91, 91],
  azimuth: [92, 96, 'right'],
  elevation: [97, 101, 'right'],
  polarisation: [102, 103],
  height: [108, 111, 'right'],
  horizontalCode: [112, 118],
  verticalCode: [119, 125],
  receiveFrequency: [126, 136, 'right'],
  receiveUnit: [137, 137],
  remarks: [138, 187],
  requestDate: [189, 196],
  reference: [205, 219],
} as const satisfies Record<string, Slot>;

export type Fields<Layout> = Record<keyof Layout, string>;
export type RecordFields = Fields<typeof RECORD>;

export function widthOf([first, last]: Slot): number {
  return last - first + 1;
}

export function unpack<Layout extends Record<string, Slot>>(layout: Layout, line: string): Fields<Layout> {
  const fields: Record<string, string> = {};
  for (const name in layout) fields[name] = line.slice(layout[name][0] - 1, layout[name][1]).trim();
  return fields as Fields<Layout>;
}

export function pack<Layout extends Record<string, Slot>>(layout: Layout, fields: Fields<Layout>): string {
  let line = '';
  for (const name in layout) {
    const slot = layout[name];
    const width = widthOf(slot);
    // A value that spilt over would shift every later field.
    if (fields[name].length > width) throw new RangeError(`HCM field ${name} cannot hold "${fields[name]}"`);
    line = line.padEnd(slot[0] - 1) + (slot[2] ? fields[name].padStart(width) : fields[name]);
  }
  return line.padEnd(RECORD_LENGTH);
}
