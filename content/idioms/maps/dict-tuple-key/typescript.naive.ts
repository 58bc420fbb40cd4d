const tiles = new Map<[number, number], string>([
  [[0, 0], "start"],
]);
tiles.set([2, 3], "gold");
console.log(tiles.get([2, 3]));
console.log(tiles.has([3, 2]));
