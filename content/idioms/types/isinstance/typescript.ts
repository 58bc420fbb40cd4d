function describe(value: unknown): string {
  if (typeof value === "number" && Number.isInteger(value)) {
    return `number ${value + 1}`;
  }
  if (typeof value === "string") return `text ${value}`;
  return "something else";
}

for (const value of [41, "hello", 2.5]) {
  console.log(describe(value));
}
