const title = "the well-known ROAD home"
  .toLowerCase()
  .replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase());
console.log(title);
