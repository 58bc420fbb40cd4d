const text = "The night train to Vienna leaves from platform nine";
const lines = text.match(/\S.{0,19}(?<=\S)(?!\S)|\S+/g) ?? [];
console.log(lines.join("\n"));
