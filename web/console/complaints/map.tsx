import * as L from 'leaflet';
import type { VNode } from 'preact';
import {
  LikelySourcesDocument,
  MeasuredPlacesDocument,
  type ComplaintFragment,
  type LocationInput,
} from '../../generated/operations';
import { amount, FIELD_UNIT } from '../format';
import { nodeOf, useList, useLoad } from '../load';
import { BorderMap, latLngOf, textElement, useLayers } from '../map/border-map';
import { useFit } from '../map/marks';
import { useSession } from '../session';
import { Card } from '../ui/layout';
import { Failure } from '../ui/states';

/** A drive test can hold many thousands, and this many show its route. */
const MOST_PAGES = 10;

interface Spot {
  location: LocationInput;
  text: string;
  style: L.CircleMarkerOptions;
}

const COUNTED = { radius: 5, weight: 1, color: '#fff', fillColor: '#1f5f8b', fillOpacity: 1 };
const EXCLUDED = { radius: 4, weight: 2, color: '#6b7580', fillColor: '#fff', fillOpacity: 1 };
const SOURCE = { radius: 9, weight: 2, color: '#fff', fillColor: '#c2362b', fillOpacity: 1 };

function Spots({ map, spots }: { map: L.Map; spots: Spot[] }): null {
  useLayers(
    map,
    () =>
      spots.map(({ location, text, style }) =>
        L.circleMarker(latLngOf(location), style).bindTooltip(textElement(text)),
      ),
    [JSON.stringify(spots)],
  );
  useFit(
    map,
    spots.map(({ location }) => location),
    12,
  );
  return null;
}

/** Where the field was measured, and for the administration that answers, the cells that may cause it. */
export function ComplaintMap({ record }: { record: ComplaintFragment }): VNode | null {
  const { api, viewer, generation } = useSession();
  const { id } = record;
  const answers = viewer.country !== record.country;
  const measured = useList(
    MeasuredPlacesDocument,
    { id },
    (data) => nodeOf(data, 'Complaint')?.measurements,
    MOST_PAGES,
  );
  const sources = useLoad(
    async (signal) =>
      answers ? nodeOf(await api.query(LikelySourcesDocument, { id }, signal), 'Complaint')?.likelySources : [],
    id,
    generation,
  );
  if (record.findings.measurementCount === 0) return null;
  // The measurements are drawn last, so that a source beside them does not hide them.
  const spots: Spot[] = [
    ...(sources.data ?? []).map(({ cell: { station } }) => ({
      location: station.location,
      text: station.name,
      style: SOURCE,
    })),
    ...(measured.data?.nodes ?? []).map(({ location, fieldStrengthDbuVm, excludedFor }) => ({
      location,
      text: amount(fieldStrengthDbuVm, FIELD_UNIT),
      style: excludedFor.length === 0 ? COUNTED : EXCLUDED,
    })),
  ];
  return (
    <Card
      title="Map"
      lead={`Blue measurements count, and hollow ones do not.${answers ? ' The large red dots are the likely sources.' : ''}`}
      actions={
        measured.data?.more && (
          <button type="button" onClick={measured.data.more}>
            Draw more measurements
          </button>
        )
      }
    >
      {measured.error && <Failure error={measured.error} retry={measured.retry} />}
      <BorderMap on={viewer.today} atMHz={record.interferer.centreMHz} label="Map of the measurements">
        {(map) => <Spots map={map} spots={spots} />}
      </BorderMap>
    </Card>
  );
}
