const tables = [2, 4, 6];
for (const party of [3, 8]) {
  const seats = tables.find((n) => n >= party);
  if (seats !== undefined) console.log("table for", seats);
  else console.log("no table");
}
