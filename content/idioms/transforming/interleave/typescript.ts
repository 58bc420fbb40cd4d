const hosts = ["Ada", "Bo", "Cy"];
const guests = ["Xi", "Yan"];
console.log(
  hosts.slice(0, guests.length).flatMap((h, i) => [h, guests[i]]),
);
