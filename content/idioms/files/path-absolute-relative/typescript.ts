import path from "node:path";

const logo = path.resolve("src/../assets/logo.svg");
console.log(path.isAbsolute(logo));
console.log(path.relative("docs", logo));
