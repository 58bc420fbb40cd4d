const first = { item: "tea" };
const second = { item: "tea" };
const orders = [first, second, first];
console.log(new Set(orders).size);
