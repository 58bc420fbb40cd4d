const words = ["fig", "banana", "cherry"];
const { longest, position } = words.reduce(
  (best, word, i) =>
    word.length > best.longest.length
      ? { longest: word, position: i }
      : best,
  { longest: "", position: -1 },
);
console.log(longest, position);
