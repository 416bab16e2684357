import { refuse } from '../engine/faults';

/** A file that came inside a GraphQL request. Node's decoder skips what it cannot read, so plain text would become noise. */
export function decodeBase64(field: string | string[], text: string): Buffer {
  const bytes = Buffer.from(text, 'base64');
  const given = text.replace(/[\s=]/g, '').replaceAll('+', '-').replaceAll('/', '_');
  if (bytes.toString('base64url') !== given) refuse(field, "Is not base64. Give the file's bytes, with no prefix.");
  return bytes;
}
