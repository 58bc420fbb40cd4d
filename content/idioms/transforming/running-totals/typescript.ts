const payments = [50, -20, 35];
let total = 0;
console.log(payments.map((payment) => (total += payment)));
