function hanoi(
  discs: number,
  source: string,
  target: string,
  spare: string,
): void {
  if (discs > 0) {
    hanoi(discs - 1, source, spare, target);
    console.log(source, "to", target);
    hanoi(discs - 1, spare, target, source);
  }
}

hanoi(2, "A", "C", "B");
