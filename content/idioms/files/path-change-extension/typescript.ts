import path from "node:path";

for (const file of ["/docs/intro.md", "/docs/v1.2/README"]) {
  const { dir, name } = path.parse(file);
  console.log(path.format({ dir, name, ext: ".html" }));
}
