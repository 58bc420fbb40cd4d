function* rows() {
  try {
    yield* ["r1", "r2", "r3"];
  } finally {
    console.log("cursor closed");
  }
}

console.log(rows().next().value);
console.log("after");
