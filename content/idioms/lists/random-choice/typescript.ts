const below = (n: number) => Math.floor(Math.random() * n);
const names = ["ann", "bo", "cy", "di", "ed"];
const host = names[below(names.length)];
const pool = [...names];
const draw = () => pool.splice(below(pool.length), 1)[0];
const winners = Array.from({ length: 3 }, draw);
console.log(names.includes(host));
console.log(new Set(winners).size);
