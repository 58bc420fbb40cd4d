const booked = { row: 12 };
const alias = booked;
const twin = { row: 12 };
console.log(booked == twin);
console.log(booked === twin);
console.log(booked === alias);
