const codes = { ok: 200, gone: 410 };
const names = Object.fromEntries(
  Object.entries(codes).map(([name, code]) => [code, name]),
);
console.log(names);
