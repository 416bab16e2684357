import { findPlan } from '../../services/remedies/find';
import type { Area } from '../area';
import { RemedyPlanResolver } from './plans';
import { RemedyResolver, RemedyStepResolver } from './steps';

export const REMEDIES: Area = {
  resolvers: [RemedyPlanResolver, RemedyStepResolver, RemedyResolver],
  finders: { RemedyPlan: findPlan },
};
