import type { Area } from './area';
import { ACCESS } from './access';
import { ANALYTICS } from './analytics';
import { COMPLAINTS } from './complaints';
import { DELIVERY } from './delivery';
import { IMPORTS } from './imports';
import { PORTAL } from './portal';
import { PROCEDURE } from './procedure';
import { REMEDIES } from './remedies';

export const AREAS: Area[] = [PROCEDURE, COMPLAINTS, DELIVERY, IMPORTS, ANALYTICS, PORTAL, ACCESS, REMEDIES];
