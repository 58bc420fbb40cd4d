const cache = new Map<string, number>();
for (const page of ["home", "faq", "home", "shop"]) {
  cache.delete(page);
  cache.set(page, page.length);
  if (cache.size > 2) {
    const [oldest] = cache.keys();
    cache.delete(oldest);
  }
}
console.log([...cache.keys()]);
