const recent: number[] = [];
for (const ping of [21, 19, 40, 22, 25]) {
  recent.push(ping);
  if (recent.length > 3) recent.shift();
}
console.log(recent);
