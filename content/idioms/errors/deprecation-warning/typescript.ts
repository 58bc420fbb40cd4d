function total(prices: number[]): number {
  return prices.reduce((sum, price) => sum + price, 0);
}

/** @deprecated Use {@link total}. */
function addUp(prices: number[]): number {
  return total(prices);
}

console.log(addUp([3, 4]));
