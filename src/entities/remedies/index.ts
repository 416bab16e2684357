import { StoredPlan, StoredStep } from './plan';

export const REMEDY_ENTITIES: (new () => object)[] = [StoredPlan, StoredStep];
