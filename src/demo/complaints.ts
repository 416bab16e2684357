import type { Hub } from '../services/hub';

export async function seedComplaints(_hub: Hub): Promise<void> {}
