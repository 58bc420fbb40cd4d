class Doc {
  #words?: number;
  constructor(readonly text: string) {}

  get words(): number {
    this.#words ??= this.#count();
    return this.#words;
  }

  #count(): number {
    console.log("counting");
    return this.text.match(/\S+/g)?.length ?? 0;
  }
}

const doc = new Doc("to be or not");
console.log("loaded");
console.log(doc.words + doc.words);
