const systems = ["linux", "mac"];
const chips = ["x86", "arm"];
const targets = systems
  .flatMap((system) => chips.map((chip) => [system, chip]))
  .filter(([system, chip]) => system !== "mac" || chip !== "x86");
console.log(targets);
