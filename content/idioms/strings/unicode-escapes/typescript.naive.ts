const same = (a: string, b: string) => a === b;
console.log(same("ネコ", "\u30cd\u30b3"));
console.log(same("café", "caf\xe9"));
console.log(same("😀", "\U0001f600"));
