export const MEBIBYTE = 1 << 20;

/** Room for a GeoJSON export of 100,000 cells, the wordiest format. */
export const MAX_FILE_BYTES = 128 * MEBIBYTE;
/** Rows that hold something, below the header. */
export const MAX_ROWS = 200_000;
/** Of all the sheets that are joined: cells, their transmitters and their sites. */
export const MAX_JOINED_ROWS = 3 * MAX_ROWS;
/** An OpenDocument workbook stays in memory, and a few bytes of it can repeat a value or a row a million times. */
export const MAX_ODS_VALUES = 10_000_000;
/** Empty lines included: the height of an Excel sheet, which it sometimes saves whole. */
export const MAX_LINES = 1_048_577;
export const MAX_COLUMNS = 256;
/** One CSV record, GeoJSON feature or spreadsheet cell. */
export const MAX_RECORD_BYTES = MEBIBYTE;
export const MAX_UNPACKED_BYTES = 300 * MEBIBYTE;
/** A workbook's table of texts stays in memory while its sheets stream past. */
export const MAX_SHARED_TEXT_BYTES = 64 * MEBIBYTE;
export const MAX_WORKBOOK_PARTS = 2000;
export const MAX_SHEETS = 100;
/** The header is looked for in this many rows that hold something. */
export const MAX_TITLE_ROWS = 50;
/** Reading stops when this many faults are listed. */
export const MAX_FAULTS = 100;
