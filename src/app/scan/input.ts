/** A file or pasted text. `null` stands for a file that the browser would not open. */
export interface Input {
  path: string;
  content: Blob | string | null;
  /** It is read only if a list of requirements names it. */
  onlyIfIncluded?: boolean;
}

export const scannedAmong = <Given extends Input>(inputs: Given[]): Given[] =>
  inputs.filter(({ onlyIfIncluded }) => !onlyIfIncluded);

export interface Given {
  /** When it was given, which names its report. */
  id: number;
  /** After a reload, where the reader had scrolled to. */
  scroll?: number;
  /** What is in the text box. */
  text: string;
  inputs: Input[];
}
