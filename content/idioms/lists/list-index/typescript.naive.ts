const stops = ["Oslo", "Hamar", "Otta", "Dombas"];
console.log(stops[1]);
console.log(stops[-1]);
console.log(stops[-2]);
