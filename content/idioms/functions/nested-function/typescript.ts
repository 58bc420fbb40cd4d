function ways(stairs: number, longest: number): number {
  function climb(left: number): number {
    if (left === 0) return 1;
    let total = 0;
    for (let step = 1; step <= Math.min(left, longest); step++) {
      total += climb(left - step);
    }
    return total;
  }
  return climb(stairs);
}

console.log(ways(4, 2));
