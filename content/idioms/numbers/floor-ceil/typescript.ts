console.log(Math.floor(-2.5), Math.ceil(-2.5));
const items = 45;
const perPage = 20;
console.log(Math.ceil(items / perPage));
