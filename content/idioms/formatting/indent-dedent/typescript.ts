const lines = "    server:\n      port: 80".split("\n");
const margins = lines.map((line) => line.search(/\S/));
const margin = Math.min(...margins.filter((n) => n >= 0));
const flush = lines.map((line) => line.slice(margin)).join("\n");
console.log(flush.replace(/^/gm, "> "));
