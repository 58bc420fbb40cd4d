type Tree = { name: string; children?: Tree[] };

function* names(node: Tree): Generator<string> {
  yield node.name;
  for (const child of node.children ?? []) yield* names(child);
}

const root: Tree = {
  name: "app",
  children: [
    { name: "src", children: [{ name: "main" }] },
    { name: "docs" },
  ],
};
console.log([...names(root)]);
