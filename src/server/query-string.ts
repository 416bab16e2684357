import type { Request } from 'express';
import { z } from 'zod';
import { fault, InputError } from '../engine/faults';

export const text = z.string({ error: 'Must be given once.' });
export const flag = z.enum(['true', 'false']).transform((value) => value === 'true');
export const decimal = text.regex(/^\d+(\.\d+)?$/, 'Must be a number, with a decimal point.').transform(Number);

export function parseQuery<Query>(schema: z.ZodType<Query>, request: Request): Query {
  const { data, error } = schema.safeParse(request.query);
  if (error) throw new InputError(error.issues.map(({ path, message }) => fault(path.map(String), message)));
  return data;
}

export function httpError(status: number, message: string): Error {
  return Object.assign(new Error(message), { status, expose: true });
}
