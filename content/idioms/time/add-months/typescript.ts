const billed = new Date("2025-01-31");
const due = new Date(billed);
due.setUTCMonth(due.getUTCMonth() + 1);
if (due.getUTCDate() !== billed.getUTCDate()) due.setUTCDate(0);
console.log(due.toISOString().slice(0, 10));
