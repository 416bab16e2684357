export interface DeliverySettings {
  smtpUrl?: string;
}
