function ordered(a: number, b: number): [number, number] {
  return [Math.min(a, b), Math.max(a, b)];
}

const [low, high] = ordered(17, 5);
console.log(low, high);
