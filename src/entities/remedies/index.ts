export const REMEDY_ENTITIES: (new () => object)[] = [];
