const words = ["copy", "notes.txt"];
for (const i of [1, 2]) console.log(words.at(i) ?? "stdout");
