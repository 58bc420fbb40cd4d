class Tag {
  constructor(readonly text: string) {}
  get key(): string {
    return this.text.toLowerCase();
  }
  equals(other: Tag): boolean {
    return this.key === other.key;
  }
}

const tags = [new Tag("News"), new Tag("news")];
console.log(tags[0].equals(tags[1]));
console.log(new Set(tags.map((tag) => tag.key)).size);
