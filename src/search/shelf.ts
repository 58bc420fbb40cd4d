/** Many lines as one text, in which to look for a few without taking them all apart. */
export class Shelf {
  /** Where each line begins. */
  private readonly starts: number[] = [];
  readonly text: string;

  /** `lines` are joined by line breaks. */
  constructor(lines: string) {
    this.text = `\n${lines}\n`;
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.starts.push(at);
  }

  /** The numbers of the lines that hold a text. It may begin or end with the line break, to match a line's end. */
  holding(wanted: string): number[] {
    const lines: number[] = [];
    let line = 0;
    for (
      let at = this.text.indexOf(wanted);
      at >= 0 && at < this.text.length - 1;
      at = this.text.indexOf(wanted, at + 1)
    ) {
      while ((this.starts[line + 1] ?? Infinity) <= at) line++;
      if (lines.at(-1) !== line) lines.push(line);
    }
    return lines;
  }
}
