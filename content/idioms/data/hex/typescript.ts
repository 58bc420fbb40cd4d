const color = Buffer.from("0AFF7F", "hex");
console.log(color.length, color.toString("hex"));
