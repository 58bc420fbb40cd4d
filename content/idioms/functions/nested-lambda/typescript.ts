const discount = (off: number) => (price: number) => price - off;
console.log(discount(5)(40));
