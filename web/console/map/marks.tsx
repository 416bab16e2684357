import * as L from 'leaflet';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { LocationInput } from '../../generated/operations';
import { margin } from '../format';
import { lookOf } from '../ui/outcome';
import { BorderMap, latLngOf, textElement } from './border-map';
import { StationLayer, type Point } from './station-layer';

interface Clicks<Marked> {
  pick?(point: Marked): void;
  /** A click where there is no mark. */
  miss?(at: L.LatLng): void;
}

/** Draws the points by their verdicts, and names the one under the pointer. */
export function useMarks<Marked extends Point>(map: L.Map, points: readonly Marked[], clicks: Clicks<Marked>): void {
  const latest = useRef(clicks);
  latest.current = clicks;
  useLayoutEffect(() => {
    const layer = new StationLayer(points).addTo(map);
    const tip = L.tooltip({ direction: 'top', offset: [0, -8] });
    const handlers: L.LeafletEventHandlerFnMap = {
      mousemove({ containerPoint }) {
        const point = layer.stationAt(containerPoint);
        map.getContainer().classList.toggle('on-station', point !== undefined);
        if (!point) return void tip.remove();
        const text = `${point.name}\n${lookOf(point).label}${point.marginDb === null ? '' : `, ${margin(point.marginDb)}`}`;
        tip.setLatLng(latLngOf(point)).setContent(textElement(text)).addTo(map);
      },
      mouseout: () => tip.remove(),
      click({ containerPoint, latlng }) {
        const point = layer.stationAt(containerPoint);
        if (point) latest.current.pick?.(point);
        else latest.current.miss?.(latlng);
      },
    };
    map.on(handlers);
    return () => {
      map.off(handlers);
      tip.remove();
      layer.remove();
    };
  }, [points]);
}

export function fitTo(map: L.Map, bounds: L.LatLngBounds, maxZoom: number): void {
  map.invalidateSize().fitBounds(bounds, { padding: [40, 40], maxZoom, animate: false });
}

/** Brings the places into view, again only when their extent changes. */
export function useFit(map: L.Map, places: readonly LocationInput[], maxZoom = 10): void {
  const bounds = places.length > 0 ? L.latLngBounds(places.map(latLngOf)) : undefined;
  useEffect(() => {
    if (bounds) fitTo(map, bounds, maxZoom);
  }, [bounds?.toBBoxString()]);
}

interface MarksProps<Marked> extends Pick<Clicks<Marked>, 'pick'> {
  points: readonly Marked[];
  /** What to bring into view, if not the points. */
  fit?: readonly LocationInput[];
}

function Marks<Marked extends Point>({ map, points, pick, fit }: MarksProps<Marked> & { map: L.Map }): null {
  useMarks(map, points, { pick });
  useFit(map, fit ?? points);
  return null;
}

/** Some cells on the border. A table beside it must offer what a click on a mark does. */
export function CellMap<Marked extends Point>({
  label,
  on,
  atMHz,
  children,
  ...marks
}: MarksProps<Marked> & {
  label: string;
  on: string;
  atMHz?: number;
  children?(map: L.Map): ComponentChildren;
}): VNode {
  return (
    <BorderMap label={label} on={on} atMHz={atMHz}>
      {(map) => (
        <>
          <Marks map={map} {...marks} />
          {children?.(map)}
        </>
      )}
    </BorderMap>
  );
}
