for (const x of [2.4, 2.5, 3.5, -2.5]) console.log(Math.round(x));
