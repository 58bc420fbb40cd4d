type Links = Map<string, string[]>;

function route(links: Links, start: string, goal: string) {
  const paths = new Map([[start, [start]]]);
  for (const [here, path] of paths) {
    if (here === goal) return path;
    for (const stop of links.get(here) ?? []) {
      if (!paths.has(stop)) paths.set(stop, [...path, stop]);
    }
  }
}

const links = new Map([
  ["a", ["b", "c"]],
  ["b", ["a", "c"]],
  ["c", ["d"]],
]);
console.log(route(links, "a", "d"));
