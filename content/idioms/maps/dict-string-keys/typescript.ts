const row = { name: "Ada", city: "London" };
console.log(row.name, "of", row["city"]);
