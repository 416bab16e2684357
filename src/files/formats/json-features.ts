import { refuseFile, refuseTooManyRows } from '../file-error';
import { MAX_LINES, MAX_RECORD_BYTES, MEBIBYTE } from '../limits';

export interface Outline {
  /** The document with an empty list of features. */
  shell: unknown;
  /** Where each feature starts and ends in the text. */
  spans: [start: number, end: number][];
}

const LIMIT = `the limit of ${MAX_RECORD_BYTES / MEBIBYTE} MiB`;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

export function parseJson(text: string, feature: number | null): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\p{Cc}/gu, ' ');
    refuseFile(`${feature === null ? 'The file' : 'It'} is not valid JSON: ${cause}`, feature, 'Feature');
  }
}

/** The offset of the quotation mark that closes the string. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (let code; at < text.length && (code = text.charCodeAt(at)) !== QUOTE;) at += code === BACKSLASH ? 2 : 1;
  return at;
}

/**
 * Finds the features without building them. Parsed whole, JSON can take many times its size in memory, so each
 * feature is parsed alone. This only counts brackets: `JSON.parse` still judges every character.
 */
export function outlineOf(text: string): Outline {
  const spans: Outline['spans'] = [];
  let [depth, listStart, listEnd, itemStart] = [0, -1, -1, -1];
  let key = '';
  const endItem = (at: number): void => {
    if (at - itemStart > MAX_RECORD_BYTES) refuseFile(`It is larger than ${LIMIT}.`, spans.length + 1, 'Feature');
    if (spans.push([itemStart, at]) > MAX_LINES) refuseTooManyRows();
    itemStart = at + 1;
  };
  for (let at = 0; at < text.length && listEnd < 0; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      const end = endOfString(text, at);
      if (depth === 1) key = text.slice(at + 1, end);
      at = end;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth === 2 && code === OPEN_LIST && key === 'features') listStart = itemStart = at + 1;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      if (depth-- !== 2 || listStart < 0) continue;
      if (spans.length > 0 || /\S/.test(text.slice(itemStart, at))) endItem(at);
      listEnd = at;
    } else if (code === COMMA && depth === 2 && listStart >= 0) {
      endItem(at);
    }
  }
  if (listStart >= 0 && listEnd < 0) refuseFile('The file is not valid JSON: it ends inside its list of features.');
  const rest = listStart < 0 ? text : text.slice(0, listStart) + text.slice(listEnd);
  if (rest.length > MAX_RECORD_BYTES)
    refuseFile(`What the JSON holds besides a list of "features" is larger than ${LIMIT}.`);
  return { shell: parseJson(rest, null), spans };
}
