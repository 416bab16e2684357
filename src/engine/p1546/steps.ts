/** One intermediate value of a prediction. */
export interface ModelStep {
  name: string;
  clause: string;
  value: number;
  unit: string;
}

const FIELD = 'dB(µV/m)';
const STEPS = {
  effectiveHeight: ['Effective antenna height', '§3', 'm'],
  txAngle: ['Clearance angle at the transmitter', '§13', '°'],
  rxAngle: ['Clearance angle at the receiver', '§11', '°'],
  h1: ['Transmitting height h1', '§3', 'm'],
  cap: ['Maximum field strength', '§2', FIELD],
  land: ['Field strength over land', '§4–§7', FIELD],
  sea: ['Field strength over sea', '§4–§7', FIELD],
  mixed: ['Field strength over the mixed path', '§8', FIELD],
  clearance: ['Terrain clearance correction', '§11', 'dB'],
  scatter: ['Tropospheric scatter floor', '§13', FIELD],
  receiver: ['Receiver height correction', '§9', 'dB'],
  transmitterClutter: ['Transmitter clutter correction', '§10', 'dB'],
  slope: ['Slope correction', '§14', 'dB'],
  shortPath: ['Field strength on a path under 1 km', '§15', FIELD],
  locations: ['Location variability', '§12', 'dB'],
  field: ['Field strength for 1 kW e.r.p.', '§2', FIELD],
  power: ['E.r.p. relative to 1 kW', '§17', 'dB'],
} as const;

export function recordStep(steps: ModelStep[], step: keyof typeof STEPS, value: number): ModelStep[] {
  const [name, clause, unit] = STEPS[step];
  steps.push({ name, clause: `P.1546-6 Annex 5 ${clause}`, value, unit });
  return steps;
}
