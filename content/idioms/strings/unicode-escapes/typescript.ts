console.log("ネコ" === "\u30cd\u30b3");
console.log("café" === "caf\xe9");
console.log("😀" === "\u{1f600}");
