type User = { name: string; city: string };

const user: User = { name: "Ada", city: "London" };
const key: keyof User = "city";
user[key] = "Paris";
console.log(user.city);

const isField = (name: string): name is keyof User =>
  Object.hasOwn(user, name);
for (const field of ["name", "email"]) {
  console.log(isField(field) ? user[field] : "unknown");
}
