const quantities = [1, 3];
const charges = quantities.map((n) => n * 20);
charges.push(5);
console.log(charges);
