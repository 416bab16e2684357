import * as L from 'leaflet';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { margin, place } from '../format';
import { href, setParams, useParam } from '../router';
import { lookOf } from '../ui/outcome';
import { latLngOf, locationOf, textElement } from './border-map';
import { StationLayer, type StationPoint } from './station-layer';

interface Props {
  map: L.Map;
  stations: readonly StationPoint[];
  /** The date, if it is not today. */
  on?: string;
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
export function Stations({ map, stations, on }: Props): null {
  usePosition(map);
  useLayoutEffect(() => {
    const layer = new StationLayer(stations).addTo(map);
    const tip = L.tooltip({ direction: 'top', offset: [0, -8] });
    const handlers: L.LeafletEventHandlerFnMap = {
      mousemove({ containerPoint }) {
        const station = layer.stationAt(containerPoint);
        map.getContainer().classList.toggle('on-station', station !== undefined);
        if (!station) return void tip.remove();
        const text = `${station.name}\n${lookOf(station).label}${station.marginDb === null ? '' : `, ${margin(station.marginDb)}`}`;
        tip.setLatLng(latLngOf(station)).setContent(textElement(text)).addTo(map);
      },
      mouseout: () => tip.remove(),
      click({ containerPoint, latlng }) {
        const station = layer.stationAt(containerPoint);
        if (station) location.hash = href(`stations/${station.id}`, { on });
        else offerTrial(map, latlng, on);
      },
      keydown({ originalEvent: event }) {
        if (event.key !== 'Enter' || event.target !== map.getContainer()) return;
        event.preventDefault();
        offerTrial(map, map.getCenter(), on).focus();
      },
    };
    map.on(handlers);
    return () => {
      map.off(handlers);
      tip.remove();
      layer.remove();
    };
  }, [stations, on]);
  return null;
}
