const codes = { ok: 200, gone: 410 };
const names = new Map(
  Object.entries(codes).map(([name, code]) => [code, name]),
);
console.log(names);
