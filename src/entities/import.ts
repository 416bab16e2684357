export const IMPORT_ENTITIES: (new () => object)[] = [];
