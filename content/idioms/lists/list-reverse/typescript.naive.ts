const laps = [61, 58, 64];
for (const lap of laps.reverse()) console.log(lap);
console.log(laps.reverse());
