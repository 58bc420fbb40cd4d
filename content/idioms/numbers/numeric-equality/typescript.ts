const paid: number = 20.0;
const due: number = 20;
console.log(paid === due);
console.log(Number.isInteger(paid));
