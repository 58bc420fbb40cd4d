const monday = new Map(Object.entries({ tea: 3, cake: 1 }));
const tuesday = new Map(Object.entries({ tea: 2, soup: 4 }));
const total = new Map(monday);
for (const [item, n] of tuesday) {
  total.set(item, (total.get(item) ?? 0) + n);
}
console.log(total);
