import { Lexer, Source, TokenKind } from 'graphql';
import { overLimit } from '../errors';
import type { Limits } from './settings';

/** Brackets and fragments may nest this much further than fields. */
const EXTRA_NESTING = 30;
const OPENING = new Set([TokenKind.BRACE_L, TokenKind.BRACKET_L]);
const CLOSING = new Set([TokenKind.BRACE_R, TokenKind.BRACKET_R]);

export function checkNesting(nesting: number, { maxDepth }: Limits): void {
  if (nesting > maxDepth + EXTRA_NESTING)
    throw overLimit('maxDepth', maxDepth, "The query's brackets or fragments nest too deeply.");
}

/** Bounds what parsing may take. The parser recurses, and its own limit on tokens does not count comments. */
export function checkText(query: string, limits: Limits): void {
  const { maxTokens } = limits;
  const lineBreak = /\r\n|[\n\r]/g;
  for (let lines = 1; lineBreak.test(query); lines++)
    if (lines > maxTokens) throw overLimit('maxTokens', maxTokens, 'The query has too many lines.');
  const lexer = new Lexer(new Source(query));
  for (let tokens = 1, nesting = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    if (tokens > maxTokens)
      throw overLimit('maxTokens', maxTokens, 'The query has too many tokens. Send long values as variables.');
    if (OPENING.has(lexer.token.kind)) checkNesting(++nesting, limits);
    if (CLOSING.has(lexer.token.kind)) nesting--;
  }
}
