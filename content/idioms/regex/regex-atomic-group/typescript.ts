const words = /^(?:(?=(\w+ ?))\1)+$/;
for (const title of [
  "Annual report",
  "Annual report for shareholders!",
]) {
  console.log(words.test(title));
}
