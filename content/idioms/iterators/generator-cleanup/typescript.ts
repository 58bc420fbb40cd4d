function* rows() {
  try {
    yield* ["r1", "r2", "r3"];
  } finally {
    console.log("cursor closed");
  }
}

for (const row of rows()) {
  console.log(row);
  break;
}
console.log("after");
