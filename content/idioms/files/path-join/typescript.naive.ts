import path from "node:path";

console.log(path.join("/app", "static", "logo.svg"));
for (const part of ["logs/app.log", "/data/report.csv"]) {
  console.log(path.join("/app", part));
}
