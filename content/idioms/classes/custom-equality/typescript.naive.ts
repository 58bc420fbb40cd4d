class Tag {
  constructor(readonly text: string) {}
  equals(other: Tag): boolean {
    return this.text.toLowerCase() === other.text.toLowerCase();
  }
}

const tags = [new Tag("News"), new Tag("news")];
console.log(tags[0].equals(tags[1]));
console.log(new Set(tags).size);
