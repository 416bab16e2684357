import { Complaint, ComplaintMeasurements } from './complaint';

export const COMPLAINT_ENTITIES: (new () => object)[] = [Complaint, ComplaintMeasurements];
