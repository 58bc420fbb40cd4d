process.on("exit", () => console.log("metrics flushed"));
console.log("job finished");
