import type { Command } from 'commander';
import type { DeliverySettings } from '../services/delivery/settings';

export type DeliveryFlags = DeliverySettings;

export function addDeliveryFlags(command: Command): Command {
  return command;
}

export function deliverySettingsOf(flags: DeliveryFlags): DeliverySettings {
  return flags;
}
