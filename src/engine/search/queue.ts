/** A binary heap of whole numbers, which gives back the one with the highest key first. */
export class Queue {
  private keys = new Float64Array(256);
  private values = new Int32Array(256);
  private size = 0;

  clear(): void {
    this.size = 0;
  }

  get topKey(): number {
    return this.size === 0 ? -Infinity : this.keys[0];
  }

  push(key: number, value: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, values } = this;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] < key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      values[at] = values[parent];
    }
    keys[at] = key;
    values[at] = value;
  }

  pop(): number {
    const { keys, values } = this;
    const top = values[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) child++;
      if (keys[child] <= key) break;
      keys[at] = keys[child];
      values[at] = values[child];
    }
    keys[at] = key;
    values[at] = values[size];
    return top;
  }

  private grow(): void {
    const { keys, values, size } = this;
    (this.keys = new Float64Array(2 * size)).set(keys);
    (this.values = new Int32Array(2 * size)).set(values);
  }
}
