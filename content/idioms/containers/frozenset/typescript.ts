const key = (...towns: string[]) =>
  JSON.stringify([...new Set(towns)].toSorted());

const distances = new Map([[key("Bern", "Zug"), 120]]);
console.log(distances.get(key("Zug", "Bern")));
