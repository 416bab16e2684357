import { Core1797800000001 } from './1-core';
import { Procedure1797800000002 } from './2-procedure';
import { Complaints1797800000003 } from './3-complaints';
import { Delivery1797800000004 } from './4-delivery';
import { Imports1797800000005 } from './5-imports';

/** TypeORM orders migrations by the number that ends each name. Never edit one that has been released. */
export const MIGRATIONS: (new () => object)[] = [
  Core1797800000001,
  Procedure1797800000002,
  Complaints1797800000003,
  Delivery1797800000004,
  Imports1797800000005,
];
