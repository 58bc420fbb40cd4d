const routes = {
  north: ["Leeds", "York", "Durham"],
  west: ["Bath", "Exeter"],
};
console.dir(routes, { depth: null, breakLength: 44 });
