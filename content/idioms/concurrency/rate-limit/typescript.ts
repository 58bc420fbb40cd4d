import { setTimeout as sleep } from "node:timers/promises";

const start = performance.now();
for (const city of ["Oslo", "Lima", "Pune"]) {
  const gap = sleep(50);
  console.log("geocode", city);
  await gap;
}
console.log(performance.now() - start > 90);
