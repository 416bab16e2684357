import type { Agreement as Document } from './agreement';
import { parseAgreement as parseDocument } from './parse';

/** The library has promised that an agreement has `outsideScope`, which a document may now leave out. */
export type Agreement = Document & Required<Pick<Document, 'outsideScope'>>;

/** Checks parsed JSON as a version of an agreement. Without `outsideScope`, it gets one that leaves nothing out. */
export function parseAgreement(json: unknown): Agreement {
  const document = parseDocument(json);
  const { clause, ...receiver } = document.receiver;
  const nothing = {
    technologies: [],
    maxBandwidthMHz: 0,
    receiver,
    governedBy: document.title,
    clause: document.band.clause,
  };
  return { ...document, outsideScope: document.outsideScope ?? nothing };
}
