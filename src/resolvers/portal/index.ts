import { StationVersionType } from '../../schema/portal/history';
import type { Area } from '../area';
import { holderResolver } from '../held';
import { CellCaseResolver, CellListResolver } from './cells';
import { CellVersionResolver, HistoryResolver, StationVersionResolver } from './history';
import { TerrainCreditResolver } from './terrain-credits';

export const PORTAL: Area = {
  resolvers: [
    TerrainCreditResolver,
    CellListResolver,
    CellCaseResolver,
    HistoryResolver,
    StationVersionResolver,
    CellVersionResolver,
    holderResolver(StationVersionType, 'Who ran it.'),
  ],
};
