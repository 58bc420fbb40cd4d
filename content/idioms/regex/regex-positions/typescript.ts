for (const match of "gate 12, seat 7".matchAll(/\d+/g)) {
  console.log(match[0], match.index, match.index + match[0].length);
}
