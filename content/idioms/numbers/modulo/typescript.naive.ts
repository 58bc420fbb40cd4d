const hour = 2;
console.log((hour + 30) % 24);
console.log((hour - 5) % 24);
