const eggs = 75;
const [boxes, loose] = [Math.trunc(eggs / 12), eggs % 12];
console.log(boxes, loose);
