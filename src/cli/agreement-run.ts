import { agreementNameOf, type Agreement } from '../engine/agreement/agreement';
import { withShipped } from '../engine/agreement/jurisdiction';
import { annexOf, type AnnexTable } from '../engine/document/annex';
import { warningsOf } from '../engine/document/warnings';
import { counted } from '../services/words';
import { readAgreementFile } from './agreement-file';
import { withHub } from './hub-flags';

/** Longer texts go on in the next line, so that a table fits a terminal and a printed page. */
const MAX_COLUMN_WIDTH = 28;
const MAX_TABLE_WIDTH = 120;

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

function tableText({ heading, note, columns, rows }: AnnexTable): string {
  const width = Math.max(MAX_COLUMN_WIDTH, Math.floor(MAX_TABLE_WIDTH / (columns.length - 1)));
  const widthOf = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));
  const body = rows.map((row) => row.map((text) => wrapped(text, width)));
  const bodyWidth = (at: number): number => widthOf(['', ...body.flatMap((row) => row[at])]);
  const head = columns.map((text, at) => wrapped(text, Math.max(bodyWidth(at), MAX_COLUMN_WIDTH / 2)));
  const widths = head.map((texts, at) => Math.max(widthOf(texts), bodyWidth(at)));
  const lines = [head, widths.map((each) => ['-'.repeat(each)]), ...body].flatMap((row) =>
    Array.from({ length: Math.max(...row.map(({ length }) => length)) }, (_, line) =>
      `  ${row.map((texts, at) => (texts[line] ?? '').padEnd(widths[at])).join('  ')}`.trimEnd(),
    ),
  );
  return [note ? `${heading}. ${note}` : heading, ...lines].join('\n');
}

function documentText(document: Agreement): string {
  const { title, validFrom, validTo } = document;
  const period = `In force from ${validFrom}${validTo === null ? '' : ` to ${validTo}`}.`;
  return [`${title}\n${'='.repeat(title.length)}\n${period}`, ...annexOf(document).map(tableText)].join('\n\n');
}

/** Returns how many it printed. */
function printWarnings(documents: readonly Agreement[]): number {
  const lines = documents.flatMap((document) =>
    warningsOf(document).map(
      ({ field, message }) => `Warning: ${agreementNameOf(document)}, ${field.join('.')}: ${message}`,
    ),
  );
  for (const line of lines) console.error(line);
  return lines.length;
}

export function check(path: string): void {
  const documents = readAgreementFile(path);
  console.log(`${documents.map(documentText).join('\n\n\n')}\n`);
  const warningCount = printWarnings(documents);
  // This refuses two that could claim one carrier.
  withShipped(documents);
  const outcome = warningCount === 0 ? 'found nothing amiss' : `gave ${counted(warningCount, 'warning')}`;
  console.error(`Checked ${counted(documents.length, 'document')}, and ${outcome}.`);
}

export async function load(path: string, flags: { database?: string }): Promise<void> {
  const documents = readAgreementFile(path);
  printWarnings(documents);
  const { loadAgreements } =
    require('../services/procedure/revisions/load') as typeof import('../services/procedure/revisions/load');
  const outcomes = await withHub(flags, ({ store, registers }) =>
    store.write(async (tx) => loadAgreements(tx, await registers.within(tx), documents)),
  );
  for (const { document, unchanged } of outcomes) {
    const version = `${agreementNameOf(document)} from ${document.validFrom}: ${document.title}`;
    console.log(unchanged ? `The hub already has ${version}` : `Loaded ${version}`);
  }
}
