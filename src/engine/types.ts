export const COUNTRIES = ['NO', 'SE'] as const;
export type Country = (typeof COUNTRIES)[number];
export const COUNTRY_NAMES: Record<Country, string> = { NO: 'Norway', SE: 'Sweden' };

export function neighbourOf(country: Country): Country {
  return country === 'NO' ? 'SE' : 'NO';
}

export const TECHNOLOGIES = ['GSM', 'UMTS', 'LTE', 'NR', 'WIMAX', 'OTHER'] as const;
export type Technology = (typeof TECHNOLOGIES)[number];

/** WGS84 degrees. */
export interface Location {
  latitude: number;
  longitude: number;
}

export interface Carrier {
  technology: Technology;
  centreMHz: number;
  bandwidthMHz: number;
  /** A label for a TDD frame structure and its timing, such as `DDDSU`. */
  frame?: string | null;
  /** The centre frequency of NR's synchronisation signal block. */
  ssbMHz?: number | null;
}

/** Has every field of `T`, also the optional ones. Whatever repeats a cell's fields is of this type, so none is forgotten. */
export type EveryField<T> = { [Field in keyof Required<T>]: T[Field] };

/** Two cuts of loss, each sampled evenly over 360° from 0°, and shifted so that its least loss is 0. */
export interface AntennaPattern {
  /** Clockwise from the boresight. */
  horizontalLossDb: readonly number[];
  /** 0° is the horizon, 90° the ground and 270° the sky. Electrical tilt is included. */
  verticalLossDb: readonly number[];
  /** What it was measured at, where its file says. It changes no field strength. */
  frequencyMHz?: number | null;
}

/** In every optional field, null and absence mean the same. */
export interface Antenna {
  heightM: number;
  azimuthDeg?: number | null;
  beamwidthDeg?: number | null;
  verticalBeamwidthDeg?: number | null;
  /** Electrical, positive downwards: the same at every bearing. */
  downtiltDeg?: number | null;
  /** Positive downwards: nil to the sides and upwards behind. */
  mechanicalTiltDeg?: number | null;
  /** One value, or 36 from north clockwise. */
  effectiveHeightsM?: readonly number[] | null;
  /** Replaces both beamwidths and the electrical tilt. */
  pattern?: AntennaPattern | null;
  /** HCM code such as `033EA03`, in place of `beamwidthDeg`. */
  horizontalCode?: string | null;
  /** HCM code such as `065TA20`, in place of `verticalBeamwidthDeg`. */
  verticalCode?: string | null;
}

/** One carrier on one antenna. */
export interface Cell extends Carrier {
  /** Of the whole carrier, in the main beam. */
  erpDbw: number;
  pci?: number | null;
  scramblingCode?: number | null;
  antenna: Antenna;
}

/** Cells on one mast. They share their paths, so they are computed together. */
export interface Site {
  country: Country;
  location: Location;
  cells: readonly Cell[];
}

/** A border line as `[longitude, latitude]` pairs, from north to south. */
export type BorderCoordinates = readonly (readonly [longitude: number, latitude: number])[];

export interface Receiver {
  /** On land. At sea the model needs 3 m or more, and a lower height is raised to that. */
  heightM: number;
  timePercent: number;
}

/** All that an agreement contributes to the physics. It is plain data, so it can cross to a worker thread. */
export interface ExposureSetting {
  /** Distances beyond the border in rising order, starting with 0. */
  linesKm: readonly number[];
  receiver: Receiver;
  /** GSM and other narrow carriers, which are predicted for another receiver. */
  outsideScope?: { technologies: readonly Technology[]; maxBandwidthMHz: number; receiver: Receiver };
  /** The administrations' own line. Without it the shipped border is used. */
  border?: BorderCoordinates | null;
}

/** The strongest field on one whole line. */
export interface LineExposure {
  lineKm: number;
  fieldStrengthDbuVm: number;
  location: Location;
  pathKm: number;
  bearingDeg: number;
}

/** Where the effective heights came from: the mast alone, the user's figures, or a terrain model. */
export type Ground = 'MAST_HEIGHT' | 'GIVEN_HEIGHTS' | 'TERRAIN';

/** The costly, physical half of a verdict. It depends on no date and no neighbour. */
export interface Exposure {
  /** One for each of the setting's lines, in its order. */
  lines: LineExposure[];
  ground: Ground;
  /** Names the gaps in the terrain that the result depends on, and says what was done instead. */
  terrainGap: string | null;
  /** From the site to the nearest point of the border. */
  borderDistanceKm: number;
  /** How far along the border that point lies, from its northern end. */
  borderChainageKm: number;
}

/** A height model. It is synchronous because the search reads it in its innermost loop. */
export interface Terrain {
  /** Metres above the sea, bilinear. NaN where a tile is absent or broken, or a sample is void. */
  heightM(latitude: number, longitude: number): number;
  /** Why `heightM` gave NaN there, as a short phrase that names the tile or file. Equal for one gap. */
  describeGap(latitude: number, longitude: number): string;
}
