class Disk {
  load(key: string): string {
    return `read ${key}`;
  }
  save(key: string): string {
    return `wrote ${key}`;
  }
}

// show
class DryRun implements Disk {
  constructor(private readonly inner: Disk) {}
  load(key: string): string {
    return this.inner.load(key);
  }
  save(key: string): string {
    return `skipped ${key}`;
  }
}

const store = new DryRun(new Disk());
console.log(store.load("a"), store.save("a"));
