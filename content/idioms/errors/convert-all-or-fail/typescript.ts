function parseIds(parts: string[]): number[] {
  const valid = parts.every((part) => /^[-+]?\d+$/.test(part));
  return valid ? parts.map(Number) : [];
}

console.log(parseIds(["4", "8"]));
console.log(parseIds(["4", "x"]));
