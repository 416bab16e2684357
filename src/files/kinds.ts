import type { Technology } from '../engine/types';
import type { ImportKind } from '../entities/import';
import { cellKind } from './read-cells';
import { LICENCES } from './read-licences';
import { USES } from './read-uses';
import type { TableKind } from './table/field';

export function tableKindOf(kind: ImportKind, technology?: Technology | null): TableKind {
  return kind === 'CELLS' ? cellKind(technology) : kind === 'USES' ? USES : LICENCES;
}
