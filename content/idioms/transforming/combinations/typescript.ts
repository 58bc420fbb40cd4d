const coins = [1, 1, 5];
console.log(
  coins.flatMap((a, i) => coins.slice(i + 1).map((b) => [a, b])),
);
