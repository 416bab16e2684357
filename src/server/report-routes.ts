import { Router } from 'express';
import type { Hub } from '../services/hub';

export function reportRoutes(_hub: Hub): Router {
  return Router();
}
