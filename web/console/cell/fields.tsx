import type { VNode } from 'preact';
import { PatternsDocument, type CellInput, type LocationInput } from '../../generated/operations';
import { useList } from '../load';
import { CarrierFields, Field, Group, More } from '../ui/fields';
import type { Draft } from './draft';

export function LocationFields({ path, initial }: { path: string; initial?: LocationInput }): VNode {
  return (
    <>
      <Field name={`${path}.latitude`} label="Latitude (° N)" type="number" initial={initial?.latitude} required />
      <Field name={`${path}.longitude`} label="Longitude (° E)" type="number" initial={initial?.longitude} required />
    </>
  );
}

function PatternField({
  name,
  initial,
  holderId,
}: {
  name: string;
  initial?: string | null;
  holderId?: string;
}): VNode {
  const patterns = useList(PatternsDocument, {}, (data) => data.antennaPatterns).data?.nodes ?? [];
  const names = [
    ...(initial ? [initial] : []),
    ...patterns.filter(({ holder }) => holder.id === holderId).map((pattern) => pattern.name),
  ];
  return (
    <Field
      name={name}
      label="Vendor's pattern"
      options={{ '': 'None', ...Object.fromEntries(names.map((each) => [each, each])) }}
      initial={initial}
      wide
    />
  );
}

function AntennaFields({
  path,
  initial,
  holderId,
}: {
  path: string;
  initial: CellInput['antenna'];
  holderId?: string;
}): VNode {
  const { patternName, horizontalCode, verticalCode, effectiveHeightsM } = initial;
  return (
    <Group legend="Antenna">
      <Field name={`${path}.heightM`} label="Height (m)" type="number" initial={initial.heightM} required />
      <Field
        name={`${path}.azimuthDeg`}
        label="Azimuth (°)"
        type="number"
        initial={initial.azimuthDeg}
        placeholder="Omni"
      />
      <Field name={`${path}.beamwidthDeg`} label="Beamwidth (°)" type="number" initial={initial.beamwidthDeg} />
      <Field
        name={`${path}.verticalBeamwidthDeg`}
        label="Vertical beam (°)"
        type="number"
        initial={initial.verticalBeamwidthDeg}
      />
      <Field name={`${path}.downtiltDeg`} label="Electrical tilt (°)" type="number" initial={initial.downtiltDeg} />
      <Field
        name={`${path}.mechanicalTiltDeg`}
        label="Mechanical tilt (°)"
        type="number"
        initial={initial.mechanicalTiltDeg}
      />
      <More
        summary="Pattern, HCM codes and effective heights"
        open={Boolean(patternName ?? horizontalCode ?? verticalCode ?? effectiveHeightsM)}
      >
        <PatternField name={`${path}.patternName`} initial={patternName} holderId={holderId} />
        <Field name={`${path}.horizontalCode`} label="Horizontal code" initial={horizontalCode} />
        <Field name={`${path}.verticalCode`} label="Vertical code" initial={verticalCode} />
        <Field
          name={`${path}.effectiveHeightsM`}
          label="Effective heights (m)"
          initial={effectiveHeightsM?.join(' ')}
          wide
          pattern="\s*(-?\d+(\.\d+)?(\s+|$))*"
          hint="One, or 36 from north clockwise, with spaces between."
        />
      </More>
    </Group>
  );
}

/** The field for the code that a technology has, if it has one. */
export function CodeField({
  path,
  technology,
  initial,
}: {
  path: string;
  technology: string;
  initial?: Pick<CellInput, 'pci' | 'scramblingCode'>;
}): VNode | null {
  if (technology === 'UMTS')
    return (
      <Field
        key="code"
        name={`${path}.scramblingCode`}
        label="Scrambling code"
        type="integer"
        initial={initial?.scramblingCode}
      />
    );
  return technology === 'LTE' || technology === 'NR' ? (
    <Field key="pci" name={`${path}.pci`} label="PCI" type="integer" initial={initial?.pci} />
  ) : null;
}

export function CellFields({
  path,
  initial,
  technology,
  holderId,
}: {
  path: string;
  initial: Draft;
  technology: string;
  holderId?: string;
}): VNode {
  const { cell, location } = initial;
  return (
    <>
      <LocationFields path="location" initial={location} />
      <Group legend="Carrier">
        <Field name={`${path}.name`} label="Cell name" initial={cell.name} required />
        <CarrierFields path={path} initial={cell} />
        <Field name={`${path}.erpDbw`} label="E.r.p. (dBW)" type="number" initial={cell.erpDbw} required />
        <CodeField path={path} technology={technology} initial={cell} />
      </Group>
      <AntennaFields path={`${path}.antenna`} initial={cell.antenna} holderId={holderId} />
    </>
  );
}
