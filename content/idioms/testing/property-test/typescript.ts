// npm install fast-check@4.11.1
import assert from "node:assert/strict";
import fc from "fast-check";

const users = fc.record(
  { name: fc.string(), age: fc.integer({ min: 0, max: 120 }) },
  { noNullPrototype: true },
);

fc.assert(
  fc.property(users, (user) => {
    assert.deepEqual(JSON.parse(JSON.stringify(user)), user);
  }),
);
// hide
console.log("round trip passed");
