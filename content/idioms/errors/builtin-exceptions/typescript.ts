const scores = [7, 9];
const ages = new Map([["ann", 31]]);

console.log(scores.at(2) ?? "bad index");
const ratio = 10 / (scores[0] - 7);
console.log(Number.isFinite(ratio) ? ratio : "zero divisor");
const age = ages.get("bob");
console.log(age === undefined ? "missing key" : age + 1);
