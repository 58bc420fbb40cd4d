const statuses = [200, 204, 404, 201, 410];
console.log(new Set(statuses.map((s) => Math.floor(s / 100))));
