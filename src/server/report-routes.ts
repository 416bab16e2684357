import { Router } from 'express';
import { findComplaint } from '../services/complaints/find';
import { reportOf, reportPath } from '../services/complaints/report';
import { notFound } from '../services/errors';
import type { Hub } from '../services/hub';
import { contextOf, requireKey } from './requests';

export function reportRoutes(hub: Hub): Router {
  return Router().get(reportPath(':id'), requireKey(hub), async (request, response) => {
    const { context } = contextOf(response);
    const complaint = (await findComplaint(context, String(request.params.id))) ?? notFound('complaint');
    const pdf = await reportOf(context.reader, await context.register(), complaint);
    await context.recordExport({ id: complaint.id, name: complaint.reference });
    response.attachment(`${complaint.reference}.pdf`).send(pdf);
  });
}
