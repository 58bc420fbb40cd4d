const planned = [5, 8, 13];
const done = [5];
const length = Math.max(planned.length, done.length);
console.log(
  Array.from({ length }, (_, i) => [planned[i] ?? 0, done[i] ?? 0]),
);
