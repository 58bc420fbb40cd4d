const limits = new Map([["rate", 10]]);
const view: ReadonlyMap<string, number> = limits;

limits.set("rate", 20);
console.log(view.get("rate"));
