const times = (a: number, b: number) => a * b;
const shout = (text: string) => text.toUpperCase();

console.log(times(6, 7));
console.log(shout("ahoy"));
