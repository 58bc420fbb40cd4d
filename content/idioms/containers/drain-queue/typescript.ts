const pending = ["scan", "spam", "print"];
while (pending.length > 0) {
  const job = pending.shift();
  if (job === "scan") pending.push("mail");
  if (job !== "spam") console.log(job);
}
