import * as L from 'leaflet';
import { useEffect, useRef } from 'preact/hooks';
import type { BoundsInput } from '../../generated/operations';
import { place } from '../format';
import { href, setParams, useParam } from '../router';
import { latLngOf, locationOf, textElement } from './border-map';
import { fitTo, useMarks } from './marks';
import type { Point } from './station-layer';

interface Props {
  map: L.Map;
  stations: readonly (Point & { stationId: string })[];
  /** The date, if it is not today. */
  on?: string;
  onArea(bounds: BoundsInput): void;
}

/** Far enough out that a lone station is seen with its stretch of the border. */
const FIRST_ZOOM = 8;

/** A wide view reaches beyond the globe's own range. */
function boundsOf(map: L.Map): BoundsInput {
  const bounds = map.getBounds();
  const within = (degrees: number, most: number): number => Number(Math.max(-most, Math.min(most, degrees)).toFixed(4));
  return {
    south: within(bounds.getSouth(), 90),
    west: within(bounds.getWest(), 180),
    north: within(bounds.getNorth(), 90),
    east: within(bounds.getEast(), 180),
  };
}

/** The map's position is part of its address. */
function usePosition(map: L.Map): void {
  const position = useParam('at');
  const positionNow = (): string =>
    `${map.getCenter().lat.toFixed(4)},${map.getCenter().lng.toFixed(4)},${map.getZoom()}`;
  useEffect(() => {
    const [lat, lng, zoom] = position?.split(',').map(Number) ?? [];
    if ([lat, lng, zoom].every(Number.isFinite) && position !== positionNow())
      map.setView([lat, lng], zoom, { animate: false });
  }, [position]);
  useEffect(() => {
    const remember = (): void => setParams({ at: positionNow() }, 'map');
    map.on('moveend', remember);
    return () => void map.off('moveend', remember);
  }, []);
}

/** An address without a position opens on its stations, unless the map is moved before they come. */
function useFirstFit(map: L.Map, stations: readonly Point[]): void {
  const isPlaced = useRef(useParam('at') !== undefined);
  useEffect(() => {
    const leave = (): void => void (isPlaced.current = true);
    map.on('dragstart zoomstart keydown click', leave);
    return () => void map.off('dragstart zoomstart keydown click', leave);
  }, []);
  useEffect(() => {
    if (isPlaced.current || stations.length === 0) return;
    isPlaced.current = true;
    fitTo(map, L.latLngBounds(stations.map(latLngOf)), FIRST_ZOOM);
  }, [stations]);
}

function offerTrial(map: L.Map, at: L.LatLng, on?: string): HTMLElement {
  const location = locationOf(at);
  const link = Object.assign(document.createElement('a'), {
    href: href('try', { ...location, on }),
    textContent: 'Try a cell here',
  });
  const content = document.createElement('div');
  content.append(textElement(place(location)), link);
  map.openPopup(content, at, { autoPan: false });
  return link;
}

/** The stations, and what a click, a hover and Enter do on the map. */
export function Stations({ map, stations, on, onArea }: Props): null {
  usePosition(map);
  useFirstFit(map, stations);
  useMarks(map, stations, {
    pick: ({ stationId }) => (location.hash = href(`stations/${stationId}`, { on })),
    miss: (at) => offerTrial(map, at, on),
  });
  useEffect(() => {
    const handlers: L.LeafletEventHandlerFnMap = {
      moveend: () => onArea(boundsOf(map)),
      keydown({ originalEvent: event }) {
        if (event.key !== 'Enter' || event.target !== map.getContainer()) return;
        event.preventDefault();
        offerTrial(map, map.getCenter(), on).focus();
      },
    };
    map.on(handlers);
    onArea(boundsOf(map));
    return () => void map.off(handlers);
  }, [on]);
  return null;
}
