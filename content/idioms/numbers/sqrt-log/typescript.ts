console.log(Math.sqrt(6.25));
console.log(Math.log10(100), Math.log2(8));
console.log(Math.log(Math.exp(0)));
