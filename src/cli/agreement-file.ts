import type { Agreement } from '../engine/agreement/agreement';
import { fault, InputError, refuse } from '../engine/faults';
import { decodeText } from '../files/formats/decode';
import { MEBIBYTE } from '../files/limits';
import { readInput } from './io';

/** Room for a border line of its own. */
const MAX_AGREEMENT_BYTES = 16 * MEBIBYTE;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse([], `It is not valid JSON: ${(error as SyntaxError).message}`);
  }
}

/** The file holds one document, or an array of them. */
export function readAgreementFile(path: string): Agreement[] {
  const { parseAgreements } = require('../engine/agreement/parse') as typeof import('../engine/agreement/parse');
  const bytes = readInput(path, MAX_AGREEMENT_BYTES);
  try {
    return parseAgreements(parseJson(decodeText(bytes).text));
  } catch (error) {
    throw error instanceof InputError ? new InputError([fault([], `${path} is refused.`), ...error.faults]) : error;
  }
}
