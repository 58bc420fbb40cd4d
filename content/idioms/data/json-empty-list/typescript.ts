const names = ["Ann", "Bo"];
const matches = names.filter((name) => name.startsWith("Z"));
console.log(JSON.stringify(matches));
