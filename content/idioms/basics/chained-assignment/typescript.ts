let wins: number;
let losses: number;
wins = losses = 0;
wins++;
console.log(wins, losses);
