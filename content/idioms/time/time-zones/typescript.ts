const call = new Date("2025-07-01T18:00+01:00");
const tokyo = { timeZone: "Asia/Tokyo" };
const there = call.toLocaleString("sv-SE", tokyo);
console.log(there.slice(0, 10), Number(there.slice(11, 13)));
