const mask = 180;
const ones = mask.toString(2).split("1").length - 1;
console.log(ones, 32 - Math.clz32(mask));
