// hide
function parseDay(text: string): Date {
  const day = new Date(text);
  if (!day.toISOString().startsWith(text)) {
    throw new RangeError(text);
  }
  return day;
}

// show
for (const text of ["2024-02-29", "2023-02-29"]) {
  let day: Date;
  try {
    day = parseDay(text);
  } catch {
    console.log("no such date");
    continue;
  }
  console.log("booked in", day.getUTCFullYear());
}
