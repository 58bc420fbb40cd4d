const frame = Buffer.concat([Buffer.alloc(1), Buffer.from("ping")]);
frame[0] = frame.length - 1;
console.log([...frame]);
