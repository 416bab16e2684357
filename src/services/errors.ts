export type HubErrorCode = 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'RECOMPUTING';

/** A refusal that is not the input's fault. Its message is fit to show to a user. */
export class HubError extends Error {
  override readonly name: string = 'HubError';

  constructor(
    readonly code: HubErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function forbid(message: string): never {
  throw new HubError('FORBIDDEN', message);
}

/** For a download of a record that is absent or hidden. */
export function notFound(what: string): never {
  throw new HubError('NOT_FOUND', `There is no such ${what}.`);
}

export function unauthenticated(message: string): never {
  throw new HubError('UNAUTHENTICATED', message);
}

/** An identity provider cannot be used just now. Its message is fit to show to a user, and its cause is for the log. */
export class ProviderOutage extends Error {
  override readonly name: string = 'ProviderOutage';
}
