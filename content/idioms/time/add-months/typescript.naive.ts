const due = new Date("2025-01-31");
due.setUTCMonth(due.getUTCMonth() + 1);
console.log(due.toISOString().slice(0, 10));
