export const ACCESS_ENTITIES: (new () => object)[] = [];
