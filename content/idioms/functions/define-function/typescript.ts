function withTip(cents: number, guests: number): number {
  const tip = guests * 150;
  return cents + tip;
}

console.log(withTip(2400, 3));
