class Version {
  constructor(
    readonly major: number,
    readonly minor: number,
  ) {}

  toString(): string {
    return `v${this.major}.${this.minor}`;
  }
}

console.log(new Version(2, 7));
