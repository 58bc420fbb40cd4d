console.log(`${3n ** 40n}`);
