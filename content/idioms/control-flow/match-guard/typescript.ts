const orders = [
  { side: "buy", n: 5000 },
  { side: "buy", n: 20 },
  { side: "sell", n: 5000 },
];
for (const { side, n } of orders) {
  if (side === "buy" && n > 1000) console.log("review", n);
  else console.log(side, n);
}
