const plan = { mon: ["gym", "shop"] };
const draft = structuredClone(plan);
draft.mon[0] = "swim";
console.log(plan);
console.log(draft);
