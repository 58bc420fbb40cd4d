for (const x of [7.14862, 2.675]) console.log(Number(x.toFixed(2)));
