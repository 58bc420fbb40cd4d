const ports = { web: [80, 443], db: [5432] };
const keys = Object.keys(ports).sort();
console.log(JSON.stringify(ports, keys, 2));
