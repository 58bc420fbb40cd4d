const pending = [4, 8];
const cache = new Map([["a", 1]]);
pending.length = 0;
cache.clear();
console.log(pending);
console.log(cache);
