const text = '{"id": 9007199254740993, "tags": ["new", "sale"]}';

// This id is too large for a number, so read it from its digits.
const { id } = JSON.parse(
  text,
  (key, value, context?: { source?: string }) =>
    key === "id" ? BigInt(context?.source ?? value) : value,
);
console.log(id);

const { tags } = JSON.parse(text);
console.log(tags);
