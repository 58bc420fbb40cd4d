class Speaker {
  #volume = 0;
  constructor(volume: number) {
    this.volume = volume;
  }

  get volume(): number {
    return this.#volume;
  }
  set volume(level: number) {
    if (!(level >= 0 && level <= 10)) {
      throw new RangeError("out of range");
    }
    this.#volume = level;
  }
}

const speaker = new Speaker(4);
try {
  speaker.volume = 11;
} catch {
  console.log("still", speaker.volume);
}
