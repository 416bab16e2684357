const KEPT_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

/** A plain link could not carry the key. */
export async function saveResponse(response: Response): Promise<void> {
  const name = /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
  saveFile(name ?? 'download', await response.blob());
}

export type Entry = string | number | null | undefined;

/** A spreadsheet would run text that starts like a formula, so such text gets an apostrophe. */
function csvEntry(entry: Entry): string {
  if (typeof entry !== 'string') return String(entry ?? '');
  const text = /^\s*[=+\-@]|^[\t\r]/.test(entry) ? `'${entry}` : entry;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The byte order mark makes Excel read it as UTF-8. */
export function saveCsv(name: string, rows: Entry[][]): void {
  const lines = rows.map((row) => `${row.map(csvEntry).join(',')}\r\n`);
  saveFile(`${name}.csv`, new Blob(['\ufeff', ...lines], { type: 'text/csv' }));
}
