import type { Transaction } from '../../db/transaction';
import type { Register } from '../register/register';

export async function announceDueProcedure(_tx: Transaction, _register: Register): Promise<void> {}
