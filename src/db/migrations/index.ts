import { Core1797800000001 } from './1-core';
import { Procedure1797800000002 } from './2-procedure';
import { Complaints1797800000003 } from './3-complaints';
import { Delivery1797800000004 } from './4-delivery';
import { Imports1797800000005 } from './5-imports';
import { Alerts1797800000006 } from './6-alerts';
import { Bands1797800000007 } from './7-bands';
import { Mappings1797800000008 } from './8-mappings';
import { History1797800000009 } from './9-history';
import { Access1797800000010 } from './10-access';
import { Channels1797800000011 } from './11-channels';
import { Remedies1797800000012 } from './12-remedies';

/** TypeORM orders migrations by the number that ends each name. Never edit one that has been released. */
export const MIGRATIONS: (new () => object)[] = [
  Core1797800000001,
  Procedure1797800000002,
  Complaints1797800000003,
  Delivery1797800000004,
  Imports1797800000005,
  Alerts1797800000006,
  Bands1797800000007,
  Mappings1797800000008,
  History1797800000009,
  Access1797800000010,
  Channels1797800000011,
  Remedies1797800000012,
];
