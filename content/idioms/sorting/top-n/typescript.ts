const scores = [61, 98, 75, 98, 40];
console.log(scores.toSorted((a, b) => b - a).slice(0, 3));
