const best = Infinity;
const gap = best - best;
console.log(Math.abs(best) === Infinity, best > 1e308);
console.log(Number.isNaN(gap), gap === gap);
