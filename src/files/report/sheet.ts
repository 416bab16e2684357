import { setImmediate as pause } from 'node:timers/promises';
import { buffer } from 'node:stream/consumers';

// PDF's built-in fonts lack the Sami letters.
const FONTS = { plain: 'DejaVuSansCondensed.ttf', bold: 'DejaVuSansCondensed-Bold.ttf' };
const MARGIN = 56;
const WIDTH = 595.28 - 2 * MARGIN;
const GUTTER = 8;
const GREY = '#555555';
const RULE = '#bbbbbb';
/** Room for a heading and the first lines under it. */
const HEADING_ROOM = 90;

type Style = keyof typeof FONTS;

export interface Column {
  title: string;
  width: number;
  align: 'left' | 'right';
}

function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/\t/g, ' ')
    .replace(/\n\s*\n/g, '\n\n')
    .trim();
}

/** A4 pages that are filled from the top. Lengths are in points. */
export class Sheet {
  private readonly pdf: PDFKit.PDFDocument;

  constructor(private readonly name: string) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and most runs make no report
    const Document = require('pdfkit') as typeof import('pdfkit');
    this.pdf = new Document({ size: 'A4', margin: MARGIN, bufferPages: true, lang: 'en', info: { Title: name } });
    for (const [style, file] of Object.entries(FONTS))
      this.pdf.registerFont(style, require.resolve(`dejavu-fonts-ttf/ttf/${file}`));
  }

  title(text: string): void {
    this.use('bold', 17).text(text, MARGIN, this.pdf.y, { width: WIDTH });
  }

  heading(text: string): void {
    this.makeRoom(HEADING_ROOM);
    this.use('bold', 11).text(text, MARGIN, this.pdf.y + 13, { width: WIDTH });
    this.rule(2, 4);
  }

  remark(text: string): void {
    this.use('plain', 8, GREY).text(printable(text), MARGIN, this.pdf.y + 3, { width: WIDTH });
    this.pdf.y += 5;
  }

  /** A label with its value, which may run over several pages. Null is an item that was not given. */
  entry(mark: string, label: string, value: string | null | undefined, style: Style = 'plain'): void {
    const [markWidth, labelWidth] = [14, 160];
    const width = WIDTH - markWidth - labelWidth - GUTTER;
    const text = printable(value ?? 'Not given');
    const labelHeight = this.use('plain', 9).heightOfString(label, { width: labelWidth });
    this.makeRoom(Math.max(labelHeight, Math.min(this.use(style, 9).heightOfString(text, { width }), 45)) + 1);
    const { y, page } = this.pdf;
    this.use('bold', 9).text(mark, MARGIN, y, { lineBreak: false });
    this.use('plain', 9, GREY).text(label, MARGIN + markWidth, y, { width: labelWidth });
    this.use(style, 9, value == null ? GREY : 'black').text(text, MARGIN + WIDTH - width, y, { width });
    this.pdf.y = Math.max(this.pdf.y, this.pdf.page === page ? y + labelHeight : 0) + 3;
  }

  /** One line a row, with the header on every page. It lets other work in between pages. */
  async table(columns: readonly Column[], rows: readonly (readonly string[])[]): Promise<void> {
    const line = (cells: readonly string[], style: Style): void => {
      const { y } = this.use(style, 8);
      let x = MARGIN;
      columns.forEach(({ width, align }, at) => {
        const indent = align === 'right' ? width - GUTTER - this.pdf.widthOfString(cells[at]) : 0;
        this.pdf.text(cells[at], x + indent, y, { lineBreak: false });
        x += width;
      });
      this.pdf.y = y + 11;
    };
    for (const [at, row] of rows.entries()) {
      if (this.makeRoom(11) || at === 0) {
        await pause();
        line(
          columns.map(({ title }) => title),
          'bold',
        );
        this.rule(0, 3);
      }
      line(row, 'plain');
    }
  }

  finish(): Promise<Buffer> {
    const { count } = this.pdf.bufferedPageRange();
    for (let at = 0; at < count; at++) {
      const { height } = this.pdf.switchToPage(at);
      this.use('plain', 8, GREY).text(`${this.name} · page ${at + 1} of ${count}`, MARGIN, height - 40, {
        lineBreak: false,
      });
    }
    this.pdf.end();
    return buffer(this.pdf);
  }

  private use(style: Style, size: number, colour = 'black'): PDFKit.PDFDocument {
    return this.pdf.font(style).fontSize(size).fillColor(colour);
  }

  private rule(above: number, below: number): void {
    const y = this.pdf.y + above;
    this.pdf
      .moveTo(MARGIN, y)
      .lineTo(MARGIN + WIDTH, y)
      .lineWidth(0.5)
      .stroke(RULE);
    this.pdf.y = y + below;
  }

  /** Says whether it took a new page. */
  private makeRoom(height: number): boolean {
    const full = this.pdf.y + height > this.pdf.page.maxY();
    if (full) this.pdf.addPage();
    return full;
  }
}
