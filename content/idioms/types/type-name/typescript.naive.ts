class Invoice {}

console.log(typeof new Invoice());
