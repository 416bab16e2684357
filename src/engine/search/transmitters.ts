import { isOutsideScope } from '../agreement/agreement';
import { fault, rangeFaults, refuseAny, type Fault } from '../faults';
import { PathModel } from '../p1546/model';
import { PATH_RANGES } from '../p1546/predict';
import type { Cell, ExposureSetting, Receiver, Terrain } from '../types';
import { FlatTransmitter } from './flat-transmitter';
import type { SiteView } from './site-view';
import { Survey } from './terrain/survey';
import { TerrainTransmitter } from './terrain/transmitter';
import type { Transmitter } from './transmitter';

/** Under 100 MHz the model refuses some sea paths. */
const FREQUENCY = { ...PATH_RANGES.frequencyMHz, min: 100 };

/** A value that is not a number must never be read as a weak field. Ranges are checked where cells come in. */
function numberFaults({ erpDbw, antenna }: Cell): Fault[] {
  const { heightM, azimuthDeg, beamwidthDeg, verticalBeamwidthDeg, downtiltDeg, mechanicalTiltDeg } = antenna;
  let sum = erpDbw + heightM + (azimuthDeg ?? 0) + (beamwidthDeg ?? 0) + (verticalBeamwidthDeg ?? 0);
  sum += (downtiltDeg ?? 0) + (mechanicalTiltDeg ?? 0);
  for (const effectiveM of antenna.effectiveHeightsM ?? []) sum += effectiveM;
  return Number.isFinite(sum) ? [] : [fault([], 'The power or a value of the antenna is not a number.')];
}

export function receiverFor({ receiver, outsideScope }: ExposureSetting, cell: Cell): Receiver {
  return outsideScope && isOutsideScope({ outsideScope }, cell) ? outsideScope.receiver : receiver;
}

/** Makes transmitters that share one site's terrain. A site whose own ground is unknown is predicted without any. */
export function transmittersAt(
  site: SiteView,
  terrain?: Terrain | null,
): (cell: Cell, receiver: Receiver) => Transmitter {
  const { latitude, longitude } = site.frame.location;
  const { siteAtSea } = site.sea;
  let survey: Survey | null = null;
  let gap: string | null = null;
  if (terrain) {
    const groundM = terrain.heightM(latitude, longitude);
    if (Number.isNaN(groundM) && !siteAtSea) gap = terrain.describeGap(latitude, longitude);
    else survey = new Survey(site, terrain, Number.isNaN(groundM) ? 0 : groundM);
  }
  // Cells in a row on one carrier get the same model, and so can share their ceilings.
  let model: PathModel | undefined;
  let modelReceiver: Receiver | undefined;
  return (cell, receiver) => {
    refuseAny([
      ...numberFaults(cell),
      ...rangeFaults('centreMHz', cell.centreMHz, FREQUENCY),
      ...rangeFaults('receiverHeightM', receiver.heightM, PATH_RANGES.receiverHeightM),
      ...rangeFaults('timePercent', receiver.timePercent, PATH_RANGES.timePercent),
    ]);
    if (model?.frequencyMHz !== cell.centreMHz || receiver !== modelReceiver) {
      const { timePercent, heightM } = (modelReceiver = receiver);
      model = new PathModel({ frequencyMHz: cell.centreMHz, timePercent, receiverHeightM: heightM });
    }
    return survey ? new TerrainTransmitter(cell, model, survey) : new FlatTransmitter(cell, model, siteAtSea, gap);
  };
}
