const entry = "12:05 WARN disk almost full";
console.log(entry.split(" ", 2));
