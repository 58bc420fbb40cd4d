const samples = [10, 11, 12, 13, 14, 15, 16];
console.log(samples.filter((_, i) => i % 3 === 0));
console.log(samples.slice(1).filter((_, i) => i % 2 === 0));
