for (const x of [3.14159, 2.675]) console.log(Number(x.toFixed(2)));
