import { matchesGlob } from "node:path";

const names = ["intro.md", "intro~.md", "docs/api.md", "logo.png"];
console.log(
  names.filter((name) => matchesGlob(name, "**/*[!~].md")),
);
