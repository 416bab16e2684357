import * as L from 'leaflet';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Api } from '../../api/transport';
import {
  AgreementLinesDocument,
  BorderMapDocument,
  SeaDocument,
  type BorderMapQuery,
  type FrequencyRangeInput,
  type LocationInput,
} from '../../generated/operations';
import { useFacts } from '../facts';
import { COUNTRIES, COUNTRY_NAMES, lineName } from '../format';
import { useLoad } from '../load';
import { useSession } from '../session';
import { Failure } from '../ui/states';
import { TOWNS } from './towns';

type Shapes = BorderMapQuery['borderMap'];

const CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" rel="noreferrer">OpenStreetMap</a> contributors. Not the legal border.';
const LAND_COLOURS = { NO: '#f7f2e8', SE: '#edf2e8' };
const SEA_COLOUR = '#d0dfea';
const BORDER_COLOUR = '#27323c';
const LINE_COLOUR = '#7d6aa8';
const WHOLE_BORDER = L.latLngBounds([58.6, 10.3], [69.2, 20.7]);
const COUNTRY_LABELS = { NO: L.latLng(61.6, 8.3), SE: L.latLng(61.9, 15.6) };

export const latLngOf = ({ latitude, longitude }: LocationInput): L.LatLng => L.latLng(latitude, longitude);

/** To about a metre. */
export const locationOf = ({ lat, lng }: L.LatLng): LocationInput => ({
  latitude: Number(lat.toFixed(5)),
  longitude: Number(lng.toFixed(5)),
});

/** Leaflet reads a string as HTML, so all text goes to it in an element. */
export function textElement(text: string): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text });
}

/** Keeps the layers on the map until `question` changes. */
export function useLayers(map: L.Map | undefined, make: () => L.Layer[], question: unknown[]): void {
  useEffect(() => {
    if (!map) return;
    const group = L.layerGroup(make()).addTo(map);
    return () => void group.remove();
  }, [map, ...question]);
}

function label(text: string, at: L.LatLng, className: string): L.Layer {
  const icon = L.divIcon({ html: textElement(text), className, iconSize: [0, 0] });
  return L.marker(at, { icon, interactive: false, keyboard: false, pane: 'labels' });
}

/** Large, and the same for every map and date. */
let seaRings: number[][][] | undefined;

const holds = ({ lowMHz, highMHz }: FrequencyRangeInput, atMHz = NaN): boolean => lowMHz <= atMHz && atMHz < highMHz;

/** The lines of every agreement for a frequency, or of all. Where there is none, only the border is drawn. */
async function loadShapes(api: Api, on: string, atMHz: number | undefined, signal: AbortSignal): Promise<Shapes> {
  const { agreements } = await api.query(AgreementLinesDocument, { on }, signal);
  const fitting = agreements.filter(({ band }) => atMHz === undefined || holds(band, atMHz));
  const linesKm = [...new Set([0, ...fitting.flatMap((agreement) => agreement.linesKm)])];
  const sourceOf = (lineKm: number): string | undefined =>
    [...fitting, ...agreements].find((agreement) => agreement.linesKm.includes(lineKm))?.name;
  const names = [...new Set(linesKm.map(sourceOf))];
  const maps = await Promise.all(names.map((agreement) => api.query(BorderMapDocument, { on, agreement }, signal)));
  const lines = maps.flatMap(({ borderMap }, at) =>
    borderMap.lines.filter(({ lineKm }) => linesKm.includes(lineKm) && sourceOf(lineKm) === names[at]),
  );
  return { countries: maps[0].borderMap.countries, lines };
}

function shapeLayers({ countries, lines }: Shapes, sea: number[][][], overTiles: boolean): L.Layer[] {
  const land = { pane: 'land', interactive: false, stroke: false, fillOpacity: 1 };
  return [
    ...(overTiles ? [] : countries).map(({ country, polygons }) =>
      L.polygon(L.GeoJSON.coordsToLatLngs(polygons, 2), { ...land, fillColor: LAND_COLOURS[country] }),
    ),
    L.polygon(L.GeoJSON.coordsToLatLngs(sea, 1), { ...land, fillColor: SEA_COLOUR }),
    ...lines.map(({ lineKm, coordinates }) =>
      L.polyline(L.GeoJSON.coordsToLatLngs(coordinates), {
        pane: 'land',
        interactive: false,
        ...(lineKm === 0
          ? { color: BORDER_COLOUR, weight: 1.8 }
          : { color: LINE_COLOUR, weight: 1.2, dashArray: '5 4' }),
      }),
    ),
  ];
}

function placeLabels(zoom: number): L.Layer[] {
  return COUNTRIES.flatMap((country) => [
    label(COUNTRY_NAMES[country], COUNTRY_LABELS[country], 'country'),
    ...TOWNS[country]
      .filter(([, , , fromZoom]) => fromZoom <= zoom)
      .map(([name, lat, lng]) => label(name, L.latLng(lat, lng), `town ${country}`)),
  ]);
}

interface Props {
  label: string;
  on: string;
  /** Draws only the lines of the agreements for this frequency. */
  atMHz?: number;
  /** Off where the map would catch the scrolling of a long page. */
  wheelZoom?: boolean;
  children(map: L.Map): ComponentChildren;
}

/** Both countries, the border and the agreement's lines. */
export function BorderMap({ label, on, atMHz, wheelZoom = false, children }: Props): VNode {
  const {
    api,
    settings: { tiles },
  } = useSession();
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map>();
  const [zoom, setZoom] = useState(0);
  const { bands, terrainCredits } = useFacts();
  const bandName = bands.find((band) => holds(band, atMHz))?.name;
  const shapes = useLoad((signal) => loadShapes(api, on, atMHz, signal), [on, bandName]);
  const sea = useLoad(
    async (signal) => (tiles ? [] : (seaRings ??= (await api.query(SeaDocument, {}, signal)).borderMap.sea)),
    null,
  );

  useEffect(() => {
    const container = element.current as HTMLElement;
    const created = L.map(container, {
      minZoom: 3,
      maxZoom: 16,
      zoomSnap: 0.25,
      scrollWheelZoom: wheelZoom,
      maxBounds: WHOLE_BORDER.pad(2.5),
      // The stations are on one canvas, which is redrawn sooner than it could be scaled.
      zoomAnimation: false,
    });
    created.createPane('land').style.zIndex = '300';
    created.createPane('labels').style.zIndex = '310';
    created.attributionControl.setPrefix('Leaflet').addAttribution(CREDIT);
    for (const credit of terrainCredits) created.attributionControl.addAttribution(textElement(credit).innerHTML);
    if (tiles) L.tileLayer(tiles.url, { attribution: textElement(tiles.attribution).innerHTML }).addTo(created);
    L.control.scale({ imperial: false, position: 'bottomright' }).addTo(created);
    created.on('zoomend', () => setZoom(Math.floor(created.getZoom()))).fitBounds(WHOLE_BORDER);
    const resizing = new ResizeObserver(() => created.invalidateSize());
    resizing.observe(container);
    setMap(created);
    return () => {
      resizing.disconnect();
      created.remove();
    };
  }, []);
  useLayers(map, () => (shapes.data ? shapeLayers(shapes.data, sea.data ?? [], tiles !== null) : []), [
    shapes.data,
    sea.data,
  ]);
  useLayers(map, () => (tiles ? [] : placeLabels(zoom)), [zoom]);

  return (
    <div class="map" aria-busy={!shapes.data && !shapes.error}>
      <div ref={element} role="application" aria-label={label} />
      {shapes.error && <Failure error={shapes.error} retry={shapes.retry} />}
      <ul class="line-key">
        {[...new Set(shapes.data?.lines.map(({ lineKm }) => lineKm))].map((lineKm) => (
          <li>
            <i style={{ borderTop: lineKm === 0 ? `2px solid ${BORDER_COLOUR}` : `2px dashed ${LINE_COLOUR}` }} />
            {lineName(lineKm)}
          </li>
        ))}
      </ul>
      {map && children(map)}
    </div>
  );
}
