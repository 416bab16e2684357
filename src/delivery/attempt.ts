/** Why a message did not arrive. Its text is shown to the message's owner, so it names nothing inside the hub's network. */
export class SendFailure extends Error {
  override readonly name: string = 'SendFailure';
  /** The receiver is overloaded, so its other messages must wait too. */
  readonly holdsChannel: boolean;
  /** How long it asked the hub to wait. */
  readonly askedSeconds?: number;

  constructor(
    message: string,
    /** `final`: trying again cannot help. `gone`: nor can any later message. `unsent`: the hub is not set up for it. */
    readonly kind: 'passing' | 'final' | 'gone' | 'unsent' = 'passing',
    options: ErrorOptions & { holdsChannel?: boolean; askedSeconds?: number } = {},
  ) {
    super(message, options);
    this.holdsChannel = options.holdsChannel ?? false;
    this.askedSeconds = options.askedSeconds;
  }
}

/** Settles in time even if `work` ignores its signal, so that no attempt outlasts its lease. */
export async function within<Result>(
  seconds: number,
  stopping: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  stopping.throwIfAborted();
  const aborter = new AbortController();
  const cutOff = new Promise<never>((_, reject) =>
    aborter.signal.addEventListener('abort', () => reject(aborter.signal.reason)),
  );
  const timer = setTimeout(() => aborter.abort(new SendFailure(`No answer came in ${seconds} s.`)), seconds * 1000);
  const stop = (): void => aborter.abort(stopping.reason);
  stopping.addEventListener('abort', stop);
  try {
    return await Promise.race([cutOff, work(aborter.signal)]);
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener('abort', stop);
  }
}
