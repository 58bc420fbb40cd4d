const runners = ["ann", "bo", "cy"];
const medals = ["gold", "silver"];
for (const [i, runner] of runners.entries()) {
  console.log(runner, medals[i]);
}
