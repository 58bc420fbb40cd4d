const days = ["mon", "tue", "wed"];
const crew = ["Bea", "Max"];
for (const [i, day] of days.entries()) {
  console.log(day, crew[i % crew.length]);
}
