const visited: string[] = [];

function remember(page: string, seen = visited) {
  seen.push(page);
  return seen;
}

console.log(remember("home"));
console.log(remember("cart"));
