function addTag(tag: string, tags: string[] = []) {
  tags.push(tag);
  return tags;
}

console.log(addTag("new"));
console.log(addTag("sale"));
