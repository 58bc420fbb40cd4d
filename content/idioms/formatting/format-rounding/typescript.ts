const cents = new Intl.NumberFormat("en-US", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  roundingMode: "halfEven",
});
for (const amount of [2.675, 0.125]) {
  console.log(cents.format(amount.toFixed(100) as `${number}`));
}
