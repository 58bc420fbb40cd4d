const word = "banana";
console.log(word.split("a").length - 1);
console.log(word.split("ana").length - 1);
