class Stay {
  constructor(
    readonly arrive: number,
    readonly leave: number,
  ) {
    if (leave <= arrive) throw new RangeError("must stay a night");
  }
}

try {
  console.log(new Stay(3, 5));
  console.log(new Stay(5, 5));
} catch {
  console.log("rejected");
}
