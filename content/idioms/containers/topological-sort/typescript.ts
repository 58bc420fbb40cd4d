const needs: Record<string, string[]> = {
  ship: ["test", "build"],
  test: ["build"],
  build: [],
};
const done = new Set<string>();

function visit(task: string, path: string[]): void {
  if (done.has(task)) return;
  if (path.includes(task)) throw new Error(`cycle at ${task}`);
  for (const need of needs[task]) visit(need, [...path, task]);
  done.add(task);
}

for (const task of Object.keys(needs)) visit(task, []);
console.log([...done]);
