const lists = [[1, 2, 3], [9, 8], [4], [5, 6]];
console.log(lists.toSorted((a, b) => a.length - b.length));
