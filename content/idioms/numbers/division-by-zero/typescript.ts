function rate(distance: number, hours: number): number {
  return hours === 0 ? 0 : distance / hours;
}

console.log(rate(9, 2), rate(9, 0));
