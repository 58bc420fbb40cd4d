const triple = (price: number) => price * 3;
const addPostage = (price: number) => price + 4;
const checkout = (price: number) => addPostage(triple(price));

console.log(checkout(30));
