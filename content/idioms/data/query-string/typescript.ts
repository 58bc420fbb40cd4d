const params = new URLSearchParams({
  page: "2",
  q: "fish & chips",
});
const query = params.toString();
console.log(query);
console.log(new URLSearchParams(query).get("q"));
