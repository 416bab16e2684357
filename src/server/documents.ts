import { GraphQLError, parse, validate, type DocumentNode } from 'graphql';
import { schema } from '../resolvers';
import { followingDeepTypes } from './deep-types';
import { RequestFaults } from './errors';
import type { Limits } from './limits/settings';
import { checkShape, fragmentsOf, type Fragments, type Shape } from './limits/shape';
import { checkText } from './limits/text';

const MAX_ERRORS = 20;
/** Each place in an error is found by scanning the text from its start, so errors in a long query go without. */
const LONGEST_WITH_LOCATIONS = 16_000;
const CACHED_DOCUMENTS = 500;
const CACHED_CHARACTERS = 2_000_000;

/** A query that is valid and within the limits on its text and shape. */
export interface Checked extends Shape {
  text: string;
  document: DocumentNode;
  fragments: Fragments;
}

function parseWithin(text: string, limits: Limits): DocumentNode {
  try {
    checkText(text, limits);
    return parse(text, { noLocation: text.length > LONGEST_WITH_LOCATIONS });
  } catch (error) {
    throw error instanceof GraphQLError ? new RequestFaults('GRAPHQL_PARSE_FAILED', [error]) : error;
  }
}

/** Each step bounds the work of the next. */
function check(text: string, limits: Limits): Checked {
  const parsed = parseWithin(text, limits);
  const document = text.includes('ofType') ? followingDeepTypes(parsed) : parsed;
  const fragments = fragmentsOf(document);
  const shape = checkShape(document, fragments, limits);
  const errors = validate(schema, document, undefined, { maxErrors: MAX_ERRORS });
  if (errors.length > 0) throw new RequestFaults('GRAPHQL_VALIDATION_FAILED', errors);
  return { text, document, fragments, ...shape };
}

/** Reads queries for all transports, and keeps those that were used last. */
export class Documents {
  private readonly cache = new Map<string, Checked>();
  private characters = 0;

  constructor(private readonly limits: Limits) {}

  read(text: string): Checked {
    const checked = this.cache.get(text) ?? check(text, this.limits);
    if (text.length > CACHED_CHARACTERS / 10) return checked;
    if (!this.cache.delete(text)) this.characters += text.length;
    this.cache.set(checked.text, checked);
    for (const oldest of this.cache.keys()) {
      if (this.cache.size <= CACHED_DOCUMENTS && this.characters <= CACHED_CHARACTERS) break;
      this.cache.delete(oldest);
      this.characters -= oldest.length;
    }
    return checked;
  }
}
