class Invoice {}

console.log(new Invoice().constructor.name);
