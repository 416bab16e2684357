import { ACCESS } from './access';
import { ALERTS } from './alerts';
import { ANALYTICS } from './analytics';
import type { Area } from './area';
import { COMPLAINTS } from './complaints';
import { DELIVERY } from './delivery';
import { IMPORTS } from './imports';
import { PORTAL } from './portal';
import { PROCEDURE } from './procedure';
import { REMEDIES } from './remedies';

export const AREAS: Area[] = [ALERTS, PROCEDURE, COMPLAINTS, DELIVERY, IMPORTS, ANALYTICS, PORTAL, ACCESS, REMEDIES];
