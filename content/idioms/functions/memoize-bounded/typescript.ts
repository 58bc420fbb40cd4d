const cache = new Map<string, string>();
const stats = { hits: 0, misses: 0 };

function slug(title: string): string {
  const result = cache.get(title) ?? title.toLowerCase();
  if (cache.delete(title)) stats.hits++;
  else stats.misses++;
  cache.set(title, result);
  if (cache.size > 2) {
    const [oldest] = cache.keys();
    cache.delete(oldest);
  }
  return result;
}

["Home", "FAQ", "Home", "Shop", "FAQ"].forEach(slug);
console.log("hits", stats.hits, "misses", stats.misses);
