console.log(3 ** 40);
