const day = new Date("2024-02-28");
const end = new Date("2024-03-02");
while (day < end) {
  console.log(day.toISOString().slice(0, 10));
  day.setUTCDate(day.getUTCDate() + 1);
}
