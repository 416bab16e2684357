import * as L from 'leaflet';
import { useEffect } from 'preact/hooks';
import type { FullVerdictFragment, LocationInput } from '../../generated/operations';
import { amount, FIELD_UNIT, lineName } from '../format';
import { latLngOf, locationOf, textElement, useLayers } from '../map/border-map';
import type { Draft } from './draft';

const PATH_COLOUR = '#1f5f8b';
const OVER_COLOUR = '#c2362b';
const DEFAULT_BEAMWIDTH_DEG = 65;

function siteIcon({ azimuthDeg, beamwidthDeg }: Draft['cell']['antenna']): L.DivIcon {
  const beam = document.createElement('i');
  const widthDeg = azimuthDeg == null ? 360 : (beamwidthDeg ?? DEFAULT_BEAMWIDTH_DEG);
  beam.style.background = `conic-gradient(from ${(azimuthDeg ?? 0) - widthDeg / 2}deg, ${PATH_COLOUR}44 ${widthDeg}deg, transparent 0)`;
  return L.divIcon({ html: beam, className: 'site', iconSize: [16, 16] });
}

interface Props {
  map: L.Map;
  draft: Draft;
  /** Missing while the verdict is for another draft. */
  verdict?: FullVerdictFragment;
  /** Without it, the station cannot be dragged. */
  move?(to: LocationInput): void;
}

/** The station with its beam, and the strongest path to each line. */
export function Paths({ map, draft, verdict, move }: Props): null {
  const site = latLngOf(draft.location);
  const ends = verdict?.exposures.map(({ location }) => latLngOf(location));

  useLayers(map, () => {
    const marker = L.marker(site, {
      icon: siteIcon(draft.cell.antenna),
      draggable: move !== undefined,
      keyboard: false,
      title: move && 'Drag to move the station',
    });
    return [marker.on('dragend', () => move?.(locationOf(marker.getLatLng())))];
  }, [JSON.stringify(draft)]);

  useLayers(
    map,
    () =>
      (verdict?.exposures ?? []).toReversed().flatMap(({ lineKm, location, fieldStrengthDbuVm, bearingDeg }, at) => {
        // A label keeps clear of the station, and on a level path of the other label.
        const northing = Math.cos((bearingDeg * Math.PI) / 180);
        const isAbove = Math.abs(northing) > 0.3 ? northing > 0 : at % 2 === 0;
        const isOver = verdict?.checks.some((check) => check.lineKm === lineKm && check.marginDb < 0);
        const style = { color: isOver ? OVER_COLOUR : PATH_COLOUR, weight: 2, interactive: false };
        const text = `${lineName(lineKm)}: ${amount(fieldStrengthDbuVm, FIELD_UNIT)}${isOver ? ', over' : ''}`;
        return [
          L.polyline([site, latLngOf(location)], style),
          L.circleMarker(latLngOf(location), { ...style, radius: 4, fillColor: '#fff', fillOpacity: 1 }).bindTooltip(
            textElement(text),
            { permanent: true, direction: isAbove ? 'top' : 'bottom', offset: [0, isAbove ? -4 : 4] },
          ),
        ];
      }),
    [verdict],
  );

  useEffect(() => void map.setView(site, 9), []);
  useEffect(() => {
    if (!ends) return;
    const fit = (): void =>
      void map.fitBounds(L.latLngBounds([site, ...ends]), { padding: [90, 64], maxZoom: 12, animate: false });
    fit();
    map.on('resize', fit);
    return () => void map.off('resize', fit);
  }, [JSON.stringify(ends)]);
  return null;
}
