const base = { cpu: 2, ram: 4 };
const large = { ...base, ram: 64 };
console.log(base);
console.log(large);
