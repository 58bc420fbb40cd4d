const degree = Math.PI / 180;
console.log(Math.sin(30 * degree).toFixed(3));
console.log((Math.atan2(4, 3) / degree).toFixed(1));
console.log(Math.hypot(3, 4), Math.PI);
