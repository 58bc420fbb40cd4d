console.log("apple" < "banana");
console.log("apple" < "Banana");
console.log("10" < "9");
