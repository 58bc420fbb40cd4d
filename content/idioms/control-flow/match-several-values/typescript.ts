function step(state: string, event: string): string {
  if (state === "locked" && event === "coin") return "open";
  if (state === "open" && event === "push") return "locked";
  return state;
}

console.log(step("locked", "coin"));
console.log(step("locked", "push"));
