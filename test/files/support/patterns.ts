import type { AntennaPattern } from '../../../src/engine/types';

const ANGLES = Array.from({ length: 360 }, (_, angleDeg) => angleDeg);

function cut(peakDeg: number, widthDeg: number) {
  const offDeg = (angleDeg: number) => ((angleDeg - peakDeg + 540) % 360) - 180;
  return ANGLES.map((angleDeg) => Number(Math.min(25, 12 * (offDeg(angleDeg) / widthDeg) ** 2).toFixed(2)));
}

/** A made-up sector antenna. Each writer below gives it 17 dBi at 1800 MHz. */
export const panel = ({ peakDeg = 0, widthDeg = 65, tiltDeg = 4 } = {}) => ({
  horizontalLossDb: cut(peakDeg, widthDeg),
  verticalLossDb: cut(tiltDeg, 7),
});

const pairs = (lossesDb: readonly number[]) => lossesDb.map((lossDb, angleDeg) => `${angleDeg} ${lossDb}`);

export const msiOf = ({ horizontalLossDb, verticalLossDb }: AntennaPattern) =>
  [
    'NAME panel',
    'FREQUENCY 1800',
    'GAIN 17 dBi',
    'HORIZONTAL 360',
    ...pairs(horizontalLossDb),
    'VERTICAL 360',
    ...pairs(verticalLossDb),
  ].join('\n');

export const ATOLL_HEADER = 'Name\tGain (dBi)\tFrequency (MHz)\tPattern\n';
export const atollRow = (name: string, { horizontalLossDb, verticalLossDb }: AntennaPattern) =>
  `${name}\t17\t1800\t2 0 0 360 ${pairs(horizontalLossDb).join(' ')} 1 0 360 ${pairs(verticalLossDb).join(' ')} 0\n`;

export function nsmaOf({ horizontalLossDb, verticalLossDb }: AntennaPattern) {
  const gains = (plane: string, lossesDb: readonly number[], sign: number) => [
    `PATCUT:,${plane}`,
    'POLARI:,V/V',
    'NUPOIN:,360',
    'FSTLST:,-179,180',
    ...ANGLES.map((at) => `${at - 179},${-lossesDb[(sign * (at - 179) + 360) % 360]},`),
  ];
  const header = ['REVNUM:,TIA/EIA-804-B', 'MODNUM:,panel', 'GUNITS:,DBI/DBR', 'MDGAIN:,17', 'PATFRE:,1800'];
  return [...header, ...gains('H', horizontalLossDb, 1), ...gains('V', verticalLossDb, -1), 'ENDFIL:,EOF'].join('\r\n');
}
