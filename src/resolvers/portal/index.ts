import { StationVersionType } from '../../schema/portal/history';
import type { Area } from '../area';
import { holderResolver } from '../held';
import { CellCaseResolver, CellListResolver } from './cells';
import { CellVersionResolver, HistoryResolver, StationVersionResolver } from './history';

export const PORTAL: Area = {
  resolvers: [
    CellListResolver,
    CellCaseResolver,
    HistoryResolver,
    StationVersionResolver,
    CellVersionResolver,
    holderResolver(StationVersionType, 'Who ran it.'),
  ],
};
