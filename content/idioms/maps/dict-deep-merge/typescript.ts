type Settings = { [key: string]: number | Settings };

function deepMerge(a: Settings, b: Settings): Settings {
  const changes = Object.entries(b).map(([key, next]) => {
    const old = a[key];
    return typeof old === "object" && typeof next === "object"
      ? [key, deepMerge(old, next)]
      : [key, next];
  });
  return { ...a, ...Object.fromEntries(changes) };
}

const base = { db: { port: 5432, pool: 5 } };
const local = { db: { pool: 1 } };
console.log(deepMerge(base, local));
