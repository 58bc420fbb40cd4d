console.log(Array<number>(4).fill(0));
console.log(Array<string[]>(2).fill(["on", "off"]).flat());
