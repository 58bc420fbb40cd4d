const text = Buffer.from("ann:secret").toString("base64");
console.log(text);
console.log(Buffer.from(text, "base64").toString());
