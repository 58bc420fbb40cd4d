const seats = [14, 9, 14, 3, 9, 14];
const repeated = [...Map.groupBy(seats, (seat) => seat)]
  .filter(([, copies]) => copies.length > 1)
  .map(([seat]) => seat);
console.log(repeated.sort((a, b) => a - b));
