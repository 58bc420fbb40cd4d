function rate(distance: number, hours: number): number {
  try {
    return distance / hours;
  } catch {
    return 0;
  }
}

console.log(rate(9, 2), rate(9, 0));
