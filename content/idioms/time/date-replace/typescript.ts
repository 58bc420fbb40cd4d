const seen = new Date("2025-08-17T14:45Z");
const monthStart = new Date(seen);
monthStart.setUTCDate(1);
monthStart.setUTCHours(0, 0, 0, 0);
console.log(monthStart.toISOString().slice(0, 16));
