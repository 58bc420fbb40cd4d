const grade = "B+";
console.log(grade[1]);

const status = "👍ok";
console.log(status[1]);
