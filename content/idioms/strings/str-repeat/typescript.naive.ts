for (const done of [2, 6]) {
  console.log("#".repeat(done) + ".".repeat(5 - done));
}
