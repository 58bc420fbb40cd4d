// Elsewhere: import * as units from "./units.js";
export const ML_PER_CUP = 240;

export function toMl(cups: number): number {
  return cups * ML_PER_CUP;
}

console.log(toMl(2));
console.log(ML_PER_CUP);
