const entry = "12:05 WARN disk almost full";
const [time, level, ...rest] = entry.split(" ");
console.log([time, level, rest.join(" ")]);
