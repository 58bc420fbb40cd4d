const filters = new Map<string, (s: string) => string>([
  ["upper", (s) => s.toUpperCase()],
  ["twice", (s) => s.repeat(2)],
]);

for (const name of ["upper", "twice", "blur"]) {
  const apply = filters.get(name);
  console.log(apply ? apply("ha") : `no filter ${name}`);
}
