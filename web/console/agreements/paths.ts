export const LIST_PATH = 'agreement';
export const BACK: [path: string, label: string] = [LIST_PATH, 'Agreements'];

/** No agreement's name has an underscore, so neither this nor a revision's id can be taken for one. */
export const FORM_ID = '_write';
export const isRevisionId = (id: string): boolean => id.includes('_');

/** For an agreement's name, or a revision's id. */
export const pathOf = (id: string): string => `${LIST_PATH}/${id}`;
