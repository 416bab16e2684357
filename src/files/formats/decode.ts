import { isUtf8 } from 'node:buffer';
import { refuseFile } from '../file-error';

/** UTF-32 comes first, since its mark starts like that of UTF-16. */
const MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be', efbbbf: 'utf-8' };
const SAMPLE_BYTES = 2000;
/** How an accented letter looks when UTF-8 is read as Windows-1252. */
const GARBLED_LETTER = /Ã[\u00a0-\u00bf\u0152-\u2122]/;
/** The Nordic letters of the DOS and Mac code pages, and the unbroken runs of other scripts, as Windows-1252. */
const OTHER_CODE_PAGE =
  /[\ufffdƒ]|[a-z][†›„‘Œ¿¾¯][a-z]|(?![æøåäöéüÆØÅÄÖÉÜ]{4})[\u00a1-\u00ff]{4}|[†‡‰¤¦¬¯¶¸¹¼½¾][\u00a1-\u2122]/;

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // In UTF-16, every other byte of Latin text is zero.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 3) return 'utf-16le';
  if (zeros(0) > sample.length / 3) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function refuseAt(text: string, pattern: RegExp, message: string): void {
  const at = text.search(pattern);
  if (at < 0) return;
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < at; end = text.indexOf('\n', end + 1)) line++;
  refuseFile(message, line, 'Line');
}

/** Gives text without a byte-order mark or a DOS end-of-file mark. */
export function decodeText(bytes: Buffer): { text: string; notes: string[] } {
  const encoding = encodingOf(bytes);
  const decoded =
    encoding === 'utf-8'
      ? bytes.toString()
      : // eslint-disable-next-line @typescript-eslint/no-require-imports -- most files are UTF-8, and need no tables
        (require('iconv-lite') as typeof import('iconv-lite')).decode(bytes, encoding);
  const text = (decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded).replace(/^\ufeff+/, '');
  if (text.includes('\0')) refuseFile('The file is not text, and not an XLSX workbook.');
  if (encoding === 'utf-8' && !isUtf8(bytes))
    refuseAt(text, /\ufffd/, 'The file is marked as UTF-8, but this line is not.');
  if (encoding !== 'windows-1252') return { text, notes: [] };
  refuseAt(text, GARBLED_LETTER, 'This line is UTF-8, but others are not. Save the whole file as UTF-8.');
  refuseAt(text, OTHER_CODE_PAGE, 'The file is neither Unicode nor Windows-1252. Save it as UTF-8.');
  return { text, notes: ['The file is not UTF-8, and was read as Windows-1252.'] };
}
