import { findImport } from '../../services/imports/find';
import { findMapping } from '../../services/imports/mappings';
import type { Area } from '../area';
import { ImportResolver } from './imports';
import { ImportMappingResolver } from './mappings';

export const IMPORTS: Area = {
  resolvers: [ImportResolver, ImportMappingResolver],
  finders: { Import: findImport, ImportMapping: findMapping },
};
