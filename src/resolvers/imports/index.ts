import { findImport } from '../../services/imports/find';
import type { Area } from '../area';
import { ImportResolver } from './imports';

export const IMPORTS: Area = { resolvers: [ImportResolver], finders: { Import: findImport } };
