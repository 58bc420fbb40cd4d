const data = Buffer.from([0x63, 0x61, 0x66, 0xe9]);
console.log(data.toString("utf8"));
console.log(data.toString("latin1"));
