import type { VNode } from 'preact';
import type { CellInput, LocationInput } from '../../generated/operations';
import { carrier, place } from '../format';
import { Facts } from '../ui/layout';

const given = (value: number | null | undefined, unit: string): string | null =>
  value == null ? null : `${value}${unit}`.replace('-', '−');

/** All that a verdict is computed from, by label and unrounded. */
export function particularsOf(
  cell: CellInput,
  location: LocationInput,
): Record<string, string | number | null | undefined> {
  const { antenna } = cell;
  return {
    Position: place(location, 5),
    Carrier: carrier(cell),
    'E.r.p.': given(cell.erpDbw, ' dBW'),
    PCI: cell.pci,
    'Scrambling code': cell.scramblingCode,
    'Antenna height': given(antenna.heightM, ' m'),
    Azimuth: given(antenna.azimuthDeg, '°') ?? 'Omni',
    Beamwidth: given(antenna.beamwidthDeg, '°'),
    'Vertical beam': given(antenna.verticalBeamwidthDeg, '°'),
    'Electrical tilt': given(antenna.downtiltDeg, '°'),
    'Mechanical tilt': given(antenna.mechanicalTiltDeg, '°'),
    "Vendor's pattern": antenna.patternName,
    'Horizontal code': antenna.horizontalCode,
    'Vertical code': antenna.verticalCode,
    'Effective heights (m)': antenna.effectiveHeightsM?.join(' '),
  };
}

export function Particulars({ cell, location }: { cell: CellInput; location: LocationInput }): VNode {
  return <Facts items={particularsOf(cell, location)} />;
}
