function parseIds(parts: string[]): number[] {
  try {
    return parts.map((part) => parseInt(part, 10));
  } catch {
    return [];
  }
}

console.log(parseIds(["4", "8"]));
console.log(parseIds(["4", "x"]));
