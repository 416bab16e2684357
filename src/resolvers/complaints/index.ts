import { Complaint } from '../../entities/complaints/complaint';
import { ComplaintEventType, ComplaintType } from '../../schema/complaints/types';
import { findComplaint } from '../../services/complaints/find';
import type { Area } from '../area';
import { holderResolver } from '../held';
import { stepResolvers } from '../procedure/steps';
import { ComplaintResolver } from './complaints';

export const COMPLAINTS: Area = {
  resolvers: [
    ComplaintResolver,
    ...stepResolvers(ComplaintEventType, { type: ComplaintType, entity: Complaint, field: 'complaint' }),
    holderResolver(ComplaintType, 'Who complains.'),
  ],
  finders: { Complaint: findComplaint },
};
