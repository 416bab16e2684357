/** Objects that are reused from site to site, because allocating them would cost more than the search. */
export class Pool<Item> {
  private readonly items: Item[] = [];
  private used = 0;

  constructor(private readonly make: (index: number) => Item) {}

  get size(): number {
    return this.used;
  }

  at(index: number): Item {
    return this.items[index];
  }

  take(): Item {
    if (this.used === this.items.length) this.items.push(this.make(this.used));
    return this.items[this.used++];
  }

  clear(): void {
    this.used = 0;
  }
}
