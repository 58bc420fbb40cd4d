for (const amount of [2.675, 0.125]) console.log(amount.toFixed(2));
