const letters = "abcdefghijklmnopqrstuvwxyz";
console.log(`${letters}0123456789`);
