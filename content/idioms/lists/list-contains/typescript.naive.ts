const ports = [22, 80, 443];
console.log(80 in ports);
console.log(!(2 in ports));
