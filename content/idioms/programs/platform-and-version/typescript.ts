const major = Number.parseInt(process.versions.node, 10);
console.log("windows", process.platform === "win32");
console.log("recent", major >= 22);
