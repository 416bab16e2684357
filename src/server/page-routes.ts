import { Router } from 'express';

export interface PageOptions {
  tileUrl?: string;
  tileAttribution?: string;
}

export function pageRoutes(_options: PageOptions & { demo: boolean }): Router {
  return Router();
}
