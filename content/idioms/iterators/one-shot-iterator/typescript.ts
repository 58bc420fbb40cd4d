const lines = "eggs\nmilk".matchAll(/.+/g).toArray();
console.log(lines.length);
for (const [line] of lines) console.log(line);
