const users = [
  { id: 1, name: "ann" },
  { id: 2, name: "bo" },
];
const orders = [
  { user: 2, item: "pen" },
  { user: 9, item: "ink" },
];
const byId = new Map(users.map((user) => [user.id, user]));
for (const order of orders) {
  const user = byId.get(order.user);
  if (user) console.log(user.name, order.item);
}
