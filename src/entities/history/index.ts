export const HISTORY_ENTITIES: (new () => object)[] = [];
