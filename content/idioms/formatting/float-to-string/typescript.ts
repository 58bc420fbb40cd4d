for (const x of [12345678.5, 0.00025]) console.log(String(x));
