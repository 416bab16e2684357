import type { Area } from '../area';
import { AnalyticsResolver, DeadlineResolver, TightCellResolver } from './analytics';
import { StationPointsResolver } from './points';

export const ANALYTICS: Area = {
  resolvers: [AnalyticsResolver, TightCellResolver, DeadlineResolver, StationPointsResolver],
};
