const change = -12;
console.log(Math.abs(change), Math.abs(-0.5));
console.log(Math.sign(change));
