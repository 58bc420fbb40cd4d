console.log(parseInt("ff", 16), parseInt("1011", 2));
console.log(Number("0x1F"));
