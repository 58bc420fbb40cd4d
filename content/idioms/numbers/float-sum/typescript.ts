const weights = Array<number>(10).fill(0.1);
let sum = 0;
let lost = 0;
for (const weight of weights) {
  const next = sum + (weight + lost);
  lost = weight + lost - (next - sum);
  sum = next;
}
console.log(sum);
