import { Router } from 'express';
import type { Hub } from '../services/hub';

export function fileRoutes(_hub: Hub): Router {
  return Router();
}
