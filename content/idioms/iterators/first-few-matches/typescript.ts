function* squares() {
  for (let n = 1; n <= 1_000_000_000; n++) yield n * n;
}

const found = squares().filter((s) => s % 10 === 6);
console.log(found.take(3).toArray());
