/**
 * Whole numbers, given back with the highest key first. It is a sorted array: a stretch's halves belong at or near the
 * top, where inserting is quicker than in a heap.
 */
export class Queue {
  /** The highest key, or -Infinity if there is none. */
  topKey = -Infinity;
  // The first entry is a sentinel.
  private keys = new Float64Array(256).fill(-Infinity);
  private values = new Int32Array(256);
  private top = 0;

  clear(): void {
    this.top = 0;
    this.topKey = -Infinity;
  }

  push(key: number, value: number): void {
    if (++this.top === this.keys.length) this.grow();
    const { keys, values } = this;
    let at = this.top;
    for (; keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      values[at] = values[at - 1];
    }
    keys[at] = key;
    values[at] = value;
    this.topKey = keys[this.top];
  }

  pop(): number {
    this.topKey = this.keys[this.top - 1];
    return this.values[this.top--];
  }

  private grow(): void {
    const { keys, values, top } = this;
    (this.keys = new Float64Array(2 * top)).set(keys);
    (this.values = new Int32Array(2 * top)).set(values);
  }
}
