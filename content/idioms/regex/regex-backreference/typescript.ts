const text = "it is is in the the box";
console.log(
  Array.from(text.matchAll(/\b(\w+) \1\b/g), (m) => m[1]),
);
