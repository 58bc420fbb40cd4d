const prices: Record<string, number> = { tea: 3, water: 0 };
for (const item of ["water", "cake"]) {
  try {
    console.log(item, prices[item]);
  } catch {
    console.log("not sold:", item);
  }
}
