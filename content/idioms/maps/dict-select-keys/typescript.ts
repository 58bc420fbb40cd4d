const user = { name: "ann", city: "Oslo", token: "x9" };
const shown = ["name", "city", "bio"];
console.log(
  Object.fromEntries(
    Object.entries(user).filter(([key]) => shown.includes(key)),
  ),
);
