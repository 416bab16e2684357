import type { Area } from './area';
import { ANALYTICS } from './analytics';
import { COMPLAINTS } from './complaints';
import { DELIVERY } from './delivery';
import { IMPORTS } from './imports';
import { PROCEDURE } from './procedure';

export const AREAS: Area[] = [PROCEDURE, COMPLAINTS, DELIVERY, IMPORTS, ANALYTICS];
