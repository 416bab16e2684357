export const DELIVERY_ENTITIES: (new () => object)[] = [];
