const largerFirst = (a: string, b: string) =>
  Number(b + a) - Number(a + b);

// The order that spells the largest number
console.log(["3", "30", "9", "34"].toSorted(largerFirst));
