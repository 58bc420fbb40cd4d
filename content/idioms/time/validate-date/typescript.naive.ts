for (const year of [2024, 2025]) {
  try {
    console.log(
      new Date(`${year}-02-29`).toISOString().slice(0, 10),
    );
  } catch {
    console.log("no such day");
  }
}
