const convert = (rate: number, amount: number) => rate * amount;

const toYen = (amount: number) => convert(160, amount);
console.log(toYen(5), toYen(12));
