const n = 202;
const hex = n.toString(16);
const padded = hex.toUpperCase().padStart(4, "0");
console.log(`0x${hex}`, padded, n.toString(8), n.toString(2));
