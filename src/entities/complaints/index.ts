export const COMPLAINT_ENTITIES: (new () => object)[] = [];
