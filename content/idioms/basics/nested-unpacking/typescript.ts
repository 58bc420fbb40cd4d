const leg = ["Lisbon", [38.7, -9.1], 4] as const;
const [city, [lat]] = leg;
console.log(city, lat);
