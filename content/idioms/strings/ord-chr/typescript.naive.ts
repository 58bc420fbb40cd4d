console.log("A".charCodeAt(0));
console.log(String.fromCharCode("A".charCodeAt(0) + 2));
console.log(String.fromCharCode(0x1f680));
