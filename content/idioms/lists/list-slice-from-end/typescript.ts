const builds = [101, 102, 103, 104];
console.log(builds.slice(-2));
console.log(builds.slice(0, -1));
