process.stdout.write("copying");
for (let i = 0; i < 3; i++) process.stdout.write(".");
console.log(" done");
