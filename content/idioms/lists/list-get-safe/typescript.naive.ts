const words = ["copy", "notes.txt"];
for (const i of [1, 2]) {
  try {
    console.log(words[i]);
  } catch {
    console.log("stdout");
  }
}
