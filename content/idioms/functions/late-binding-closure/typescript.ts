const reports: (() => number)[] = [];
let attempt = 0;
for (attempt of [0, 1, 2]) reports.push(() => attempt);
for (const report of reports) console.log(report());
