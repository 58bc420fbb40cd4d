const show = (cents: number) => (cents / 100).toFixed(2);

const net = 1999 * 3;
const tax = Math.round((net * 75) / 1000);
console.log(show(net), show(tax));
