import { inflateSync } from 'node:zlib';
import { borderPosition, pointOnBorder } from '../../../src/engine/geography/geography';
import * as ops from '../../generated/operations';
import type { Client } from '../../support/client';
import { inside, LTE } from '../../support/world';

const START_KM = borderPosition(inside('NO', 0)).chainageKm;

export const onBorder = (metres: number) => pointOnBorder(START_KM + metres / 1000);

export const reading = (day: number, metres: number, fieldStrengthDbuVm = 70, receiverHeightM = 3) => ({
  measuredAt: `2026-02-${day}T10:00:00Z`,
  location: onBorder(metres),
  receiverHeightM,
  fieldStrengthDbuVm,
});

/** Meets §6.1, with a median of 70. */
export const complaintInput = (changes: Partial<ops.FileComplaintInput> = {}): ops.FileComplaintInput => ({
  affected: LTE,
  interferer: { ...LTE, pci: 200 },
  description: 'Calls drop.',
  measurements: [reading(10, 0, 60), reading(10, 300, 70), reading(20, 150, 71)],
  ...changes,
});

export async function fileComplaint(client: Client, changes: Partial<ops.FileComplaintInput> = {}) {
  return (await client.act(ops.FileComplaintDocument, complaintInput(changes))).complaint;
}

/** The lines of text in a PDF from pdfkit, by its fonts' own maps. A letter that a font lacks comes out as NUL. */
export function textOfPdf(pdf: Buffer) {
  const source = pdf.toString('latin1');
  const objects = new Map([...source.matchAll(/^(\d+) 0 obj\n(.*?)\nendobj/gms)].map(([, id, body]) => [id, body]));
  const streamOf = (id: string) =>
    inflateSync(Buffer.from(/stream\n(.*)\nendstream/s.exec(objects.get(id)!)![1], 'latin1')).toString();
  const lettersOf = (fontId: string) =>
    [...streamOf(/ToUnicode (\d+)/.exec(objects.get(fontId)!)![1]).matchAll(/\[(.*)\]/g)]
      .flatMap(([, list]) => [...list.matchAll(/<(.*?)>/g)])
      .map(([, hex]) => Buffer.from(hex.replaceAll(' ', ''), 'hex').swap16().toString('utf16le'));
  const fontIds = new Map([...source.matchAll(/\/(F\d+) (\d+) 0 R/g)].map(([, name, id]) => [name, id]));
  const fonts = new Map([...fontIds].map(([name, id]) => [name, lettersOf(id)]));
  return [...source.matchAll(/\/Contents (\d+)/g)]
    .flatMap(([, id]) => [...streamOf(id).matchAll(/\/(F\d+) [\d.]+ Tf(.*?)\nET/gs)])
    .map(([, font, shown]) =>
      [...shown.matchAll(/<(.*?)>/g)]
        .flatMap(([, hex]) => hex.match(/..../g)!.map((glyph) => fonts.get(font)![parseInt(glyph, 16)]))
        .join('')
        .trim(),
    );
}
