let issued = 7;
const ticket = issued++;
console.log(ticket, issued);

console.log(++issued);
