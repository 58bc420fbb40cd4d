class Fields {
  #data = new Map<string, string>();

  get(key: string): string | undefined {
    return this.#data.get(key.toLowerCase());
  }
  set(key: string, value: string): void {
    this.#data.set(key.toLowerCase(), value);
  }
  has(key: string): boolean {
    return this.#data.has(key.toLowerCase());
  }
  get size(): number {
    return this.#data.size;
  }
}

const h = new Fields();
h.set("Accept", "json");
console.log(h.get("ACCEPT"), h.has("Host"), h.size);
