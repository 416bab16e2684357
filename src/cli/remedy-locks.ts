import { refuse } from '../engine/faults';
import { REMEDY_SETTINGS, type RemedySetting } from '../engine/remedies/plan-types';
import { quote } from '../files/file-error';
import type { FileCell, FileStation } from '../files/read-cells';

/** Reads `--lock STATION[/CELL][:SETTING,…]`. A name may itself hold `/` or `:`, so the file's names decide. */
export function locksOf(flags: readonly string[], stations: readonly FileStation[]): Map<FileCell, RemedySetting[]> {
  const named = new Map<string, FileCell[]>();
  for (const { name, cells } of flags.length === 0 ? [] : stations) {
    for (const cell of cells)
      for (const key of [name, `${name}/${cell.name}`]) named.set(key, [...(named.get(key) ?? []), cell]);
  }
  const locks = new Map<FileCell, RemedySetting[]>();
  for (const flag of flags) {
    const colon = named.has(flag) ? -1 : flag.lastIndexOf(':');
    const name = colon < 0 ? flag : flag.slice(0, colon);
    const cells = named.get(name) ?? refuse('--lock', `The file has no station or station/cell named ${quote(name)}.`);
    const settings =
      colon < 0
        ? REMEDY_SETTINGS
        : flag
            .slice(colon + 1)
            .split(',')
            .map(settingNamed);
    for (const cell of cells) locks.set(cell, [...new Set([...(locks.get(cell) ?? []), ...settings])]);
  }
  return locks;
}

function settingNamed(name: string): RemedySetting {
  return (
    REMEDY_SETTINGS.find((setting) => setting === name.trim().toUpperCase()) ??
    refuse('--lock', `${quote(name)} is no setting. Choose from ${REMEDY_SETTINGS.join(', ').toLowerCase()}.`)
  );
}
