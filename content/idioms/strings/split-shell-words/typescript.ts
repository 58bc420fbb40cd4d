const line = `tag --note="it's done" 'My Files'`;
const words = line.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
for (const word of words) {
  console.log(word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
