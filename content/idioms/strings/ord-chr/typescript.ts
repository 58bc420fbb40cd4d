console.log("A".codePointAt(0));
console.log(String.fromCharCode("A".charCodeAt(0) + 2));
console.log(String.fromCodePoint(0x1f680));
