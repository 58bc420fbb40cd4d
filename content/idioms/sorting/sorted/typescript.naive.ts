const waits = [30, 4, 100];
console.log(waits.toSorted());
console.log(waits);
waits.sort();
console.log(waits);
