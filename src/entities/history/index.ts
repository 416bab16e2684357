import { PastPattern, PastStation } from './past-station';

export const HISTORY_ENTITIES = [PastPattern, PastStation];
