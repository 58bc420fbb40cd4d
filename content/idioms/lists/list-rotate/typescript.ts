const rota = ["ann", "bo", "cy", "di"];
const n = 5 % rota.length;
console.log([...rota.slice(n), ...rota.slice(0, n)]);
