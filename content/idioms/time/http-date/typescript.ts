const modified = Date.parse("Sun, 09 Mar 2025 08:49:37 GMT");
const seconds = modified / 1000;
console.log(seconds);
console.log(new Date((seconds + 3600) * 1000).toUTCString());
