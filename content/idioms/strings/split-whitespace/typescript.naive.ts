const line = "  GET   /index.html\t200 ";
const words = line.split(/\s+/);
console.log(words.length, words);
