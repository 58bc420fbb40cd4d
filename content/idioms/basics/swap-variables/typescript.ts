let home = "Leeds";
let away = "York";
[home, away] = [away, home];
console.log(home, away);
