const prices = new Map([
  ["tea", 3],
  ["water", 0],
]);
for (const item of ["water", "cake"]) {
  const price = prices.get(item);
  if (price === undefined) console.log("not sold:", item);
  else console.log(item, price);
}
