import { Router } from 'express';
import { z } from 'zod';
import { EXPORT_FORMATS, TEMPLATE_FORMATS } from '../files/export/formats';
import { notFound } from '../services/errors';
import type { Hub } from '../services/hub';
import { downloadPathOf, planFile } from '../services/remedies/download';
import { parseQuery } from './query-string';
import { contextOf, requireKey } from './requests';

const PLAN_QUERY = z.strictObject({ format: z.enum(TEMPLATE_FORMATS) }).partial();

export function remedyRoutes(hub: Hub): Router {
  return Router().get(downloadPathOf(':id'), requireKey(hub), async (request, response) => {
    const { context } = contextOf(response);
    const { format = 'csv' } = parseQuery(PLAN_QUERY, request);
    const bytes = (await planFile(context, String(request.params.id), format)) ?? notFound('plan');
    const { extension, contentType } = EXPORT_FORMATS[format];
    response.attachment(`remedy-plan-${context.today}.${extension}`).set('Content-Type', contentType).send(bytes);
  });
}
