const launch = new Date(2025, 3, 9, 14, 30);
console.log(
  launch.getFullYear(),
  launch.getMonth(),
  launch.getDate(),
  launch.getHours(),
);
console.log(launch.toISOString().slice(0, 10));
