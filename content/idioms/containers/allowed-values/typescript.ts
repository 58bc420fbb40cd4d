const INGREDIENTS = new Set(["rice", "egg", "kale"]);

// A bowl starts with rice and repeats nothing
function isValid(...picks: string[]): boolean {
  const distinct = new Set(picks);
  return (
    picks[0] === "rice" &&
    distinct.isSubsetOf(INGREDIENTS) &&
    distinct.size === picks.length
  );
}

console.log(isValid("rice", "egg"));
console.log(isValid("rice", "rice"));
console.log(isValid("rice", "jam"));
