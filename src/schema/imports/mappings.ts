import { ID } from 'type-graphql';
import type { Technology } from '../../engine/types';
import type { ImportKind } from '../../entities/import';
import { MAX_MAPPINGS } from '../../services/imports/mappings';
import { connectionOf, NodeType, payloadOf, TechnologyEnum } from '../common';
import { enumOf, Input, NonNull, Nullable, Output } from '../decorators';
import { DateTime } from '../scalars';

export const ImportKindEnum = enumOf<ImportKind>('ImportKind', 'What a file holds.', {
  CELLS: 'One row a cell. Each station in the file is replaced whole, and others are left alone unless it is mirrored.',
  LICENCES: "One row a block, with its holder. For an administration's own country.",
  USES: 'One row a carrier in use.',
});

@Input('ImportColumnInput', 'A column, and what to read it as.')
export class ImportColumnInput {
  @NonNull(() => String, 'As the file spells it. `Sheet!Header` means it in that sheet alone.') header!: string;
  @NonNull(() => String, 'A field with its unit, such as `erp_dbw`, or `ignore`.') field!: string;
}

@Output('ImportColumn', 'A column, and what it is read as.')
export class ImportColumnType {
  @NonNull(() => String, 'As the file spells it.') header!: string;
  @NonNull(() => String, 'A field with its unit, such as `erp_dbw`. In a mapping it may be `ignore`.') field!: string;
  @Nullable(() => String, 'In a report, its sheet or file, where several were read.') sheet?: string | null;
}

@Output('ImportValue', 'A value for the rows that have none of their own.')
@Input('ImportValueInput', 'A value for the rows that have none of their own.')
export class ImportValueType {
  @NonNull(() => String, 'A field with its unit, such as `antenna_height_m`.') field!: string;
  @NonNull(() => String, 'As it would stand in the file.') value!: string;
}

const SHEETS =
  'The sheets to read. By default, every visible one that holds such a table, and those that it refers to.';
const CRS = 'The grid of eastings and northings, such as `EPSG:3006`.';
const TECHNOLOGY = 'For cells that name none, as in HCM files.';

@Input('ImportReadingInput', 'How to read a file.')
export abstract class ImportReadingInput {
  @Nullable(() => ImportKindEnum, 'CELLS by default.') kind?: ImportKind | null;
  @Nullable(() => [ImportColumnInput], 'For headers that the hub does not know, or would read otherwise.') columns?:
    ImportColumnInput[] | null;
  @Nullable(() => [ImportValueType], 'For columns that the file lacks.') set?: ImportValueType[] | null;
  @Nullable(() => [String], SHEETS) sheets?: string[] | null;
  @Nullable(() => String, CRS) crs?: string | null;
  @Nullable(() => TechnologyEnum, TECHNOLOGY) technology?: Technology | null;
}

@Output('ImportMapping', "A holder's saved way to read its files. Only it and its administration see it.", NodeType)
export class ImportMappingType {
  @NonNull(() => String, "Unique among its holder's. An import names it.") name!: string;
  @NonNull(() => ImportKindEnum, 'What its files hold.') kind!: string;
  @NonNull(() => DateTime, 'When it was last saved.') savedAt!: string;
}
export const ImportMappingConnection = connectionOf('ImportMapping', () => ImportMappingType);
export const MAPPING_DESCRIPTIONS = { sheets: SHEETS, crs: CRS, technology: TECHNOLOGY };

@Input('SaveImportMappingInput', `A way to read files. A holder may have ${MAX_MAPPINGS}.`)
export class SaveImportMappingInput extends ImportReadingInput {
  @NonNull(() => String, "It replaces the holder's mapping of this name.") name!: string;
  @Nullable(() => ID, "Whose it is: by default the caller's own.") holderId?: string | null;
  @Nullable(
    () => String,
    'As `POST /imports/preview` gave it. A preview of a file with the same headers then uses this mapping.',
  )
  layoutKey?: string | null;
}
export const SaveImportMappingPayload = payloadOf('saveImportMapping', {
  mapping: [() => ImportMappingType, 'The saved mapping.'],
});

@Input('DeleteImportMappingInput', 'A mapping to delete.')
export class DeleteImportMappingInput {
  @NonNull(() => ID, 'The mapping.') mappingId!: string;
}
export const DeleteImportMappingPayload = payloadOf('deleteImportMapping', {
  deletedMappingId: [() => ID, 'The id that it had.'],
});
