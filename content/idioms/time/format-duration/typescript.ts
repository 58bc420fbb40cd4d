const total = 93_784;
const pad = (n: number) => String(n).padStart(2, "0");
const hours = Math.floor(total / 3600);
const minutes = Math.floor(total / 60) % 60;
console.log(`${hours}:${pad(minutes)}:${pad(total % 60)}`);
