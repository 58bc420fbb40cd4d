const flags = new Map([
  ["beta", false],
  ["dark", true],
]);
console.log("beta" in flags);
console.log("audio" in flags);
