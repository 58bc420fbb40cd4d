const server = setInterval(() => {}, 1000); // keeps Node running

process.once("SIGINT", () => {
  console.log("saving state");
  clearInterval(server);
  process.exitCode = 130;
});
console.log("serving");
// hide
process.kill(process.pid, "SIGINT"); // Stands in for Ctrl-C.
