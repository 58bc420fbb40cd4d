class Version {
  major: number;
  minor: number;

  constructor(major: number, minor: number) {
    this.major = major;
    this.minor = minor;
  }

  toJSON() {
    return `v${this.major}.${this.minor}`;
  }
}

console.log(JSON.stringify({ latest: new Version(2, 10) }));
