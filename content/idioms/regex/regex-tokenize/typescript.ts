const token = /(?<number>\d+)|(?<name>[a-z]+)|(?<symbol>\S)/g;
for (const { groups = {} } of "rate * 12".matchAll(token)) {
  for (const [kind, text] of Object.entries(groups)) {
    if (text !== undefined) console.log(kind, text);
  }
}
