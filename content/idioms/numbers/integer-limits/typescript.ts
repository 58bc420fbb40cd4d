const days = 30;
console.log(days * 86_400_000);
console.log(`${2n ** 63n - 1n}`);
