/** Enough for the database to work on one batch while the rows of another are being unpacked. */
const BATCHES_AHEAD = 3;

/** Gives each batch with what was read for it, in order. The next few are read while the caller works on it. */
export async function* readAhead<Batch, Found>(
  batches: readonly Batch[],
  read: (batch: Batch) => Promise<Found>,
): AsyncGenerator<[Batch, Found]> {
  const reads: Promise<Found>[] = [];
  let started = 0;
  try {
    for (const batch of batches) {
      while (reads.length < BATCHES_AHEAD && started < batches.length) {
        const reading = read(batches[started++]);
        // Its failure is thrown in its turn, and must not count as unhandled before that.
        reading.catch(() => {});
        reads.push(reading);
      }
      yield [batch, await (reads.shift() as Promise<Found>)];
    }
  } finally {
    // No statement may outlive the caller's transaction.
    await Promise.allSettled(reads);
  }
}
