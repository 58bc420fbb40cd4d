const text = '{"id": 9007199254740993, "tags": ["new", "sale"]}';
const post = JSON.parse(text);
console.log(post.id);
console.log(post.tags);
