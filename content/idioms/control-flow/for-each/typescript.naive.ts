const prices = [10, 20, 30];
for (const price in prices) {
  console.log("price", price);
}
