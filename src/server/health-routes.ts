import { Router } from 'express';
import { register as processMetrics } from 'prom-client';
import type { Hub } from '../services/hub';
import type { Gate } from './gate';

const PATIENCE_MS = 2000;

type Readiness = 'ok' | 'stopping' | 'unavailable' | 'outdated';

export function healthRoutes({ store, feed }: Hub, gate: Gate): Router {
  // Callers share a probe, so that they do not pile statements on a database that hangs.
  let probe: Promise<Readiness> | undefined;
  const readiness = async (): Promise<Readiness> => {
    if (gate.draining) return 'stopping';
    return (probe ??= new Promise<Readiness>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS, 'unavailable');
      void store
        .hasOwnFormat()
        .then(
          (own) => resolve(own ? 'ok' : 'outdated'),
          () => resolve('unavailable'),
        )
        .finally(() => clearTimeout(timer));
    }).finally(() => (probe = undefined)));
  };

  return Router()
    .get('/healthz', (_, response) => response.set('Cache-Control', 'no-store').json({ status: 'ok' }))
    .get('/readyz', async (_, response) => {
      const status = await readiness();
      response
        .status(status === 'ok' ? 200 : 503)
        .set('Cache-Control', 'no-store')
        .json({ status });
    })
    .get('/metrics', async (_, response) => {
      const { ready, eventLogHead, registry } = gate.metrics;
      ready.set(Number((await readiness()) === 'ok'));
      eventLogHead.set(feed.headSeq);
      const text = (await registry.metrics()) + (await processMetrics.metrics());
      response.set({ 'Content-Type': registry.contentType, 'Cache-Control': 'no-store' }).send(text);
    });
}
