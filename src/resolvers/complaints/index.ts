import { ComplaintType } from '../../schema/complaints/types';
import { findComplaint } from '../../services/complaints/find';
import type { Area } from '../area';
import { holderResolver } from '../held';
import { ComplaintEventResolver, ComplaintResolver } from './complaints';

export const COMPLAINTS: Area = {
  resolvers: [ComplaintResolver, ComplaintEventResolver, holderResolver(ComplaintType, 'Who complains.')],
  finders: { Complaint: findComplaint },
};
