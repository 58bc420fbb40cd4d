const steps = ["fetch", "cc", "ld", "test", "ship"];
steps.splice(1, 2, "build");
console.log(steps);
