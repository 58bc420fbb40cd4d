const paris = new Date("2025-06-01T12:00:00+02:00");
const utc = new Date("2025-06-01T10:00:00Z");
console.log(paris < utc, paris === utc);
