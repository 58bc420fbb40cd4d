const items = [
  { name: "lamp", price: 40 },
  { name: "mug", price: 8 },
];
const sale = items.filter((item) => item.price > 20);
for (const item of sale) item.price -= 5;
console.log(sale);
