/**
 * Background work that runs at an interval and when woken, never twice at once. A wake-up during a run brings one
 * more run. A failure is reported, though not again while it repeats, and the next run tries again.
 */
export class Routine {
  private readonly aborter = new AbortController();
  private readonly timer: NodeJS.Timeout;
  private running: Promise<void> | null = null;
  private wanted = false;
  private lastFailure: string | null = null;

  constructor(
    intervalMs: number,
    private readonly work: (signal: AbortSignal) => Promise<void>,
    private readonly onError: (error: unknown) => void,
  ) {
    this.timer = setInterval(() => this.wake(), intervalMs).unref();
  }

  wake(): void {
    this.wanted = true;
    if (!this.aborter.signal.aborted) this.running ??= this.run();
  }

  async stop(): Promise<void> {
    this.aborter.abort();
    clearInterval(this.timer);
    await this.running;
  }

  private async run(): Promise<void> {
    const { signal } = this.aborter;
    do {
      this.wanted = false;
      this.lastFailure = await this.work(signal).then(
        () => null,
        (error: unknown) => {
          if (!signal.aborted && String(error) !== this.lastFailure) this.onError(error);
          return String(error);
        },
      );
    } while (this.wanted && !signal.aborted);
    this.running = null;
  }
}
