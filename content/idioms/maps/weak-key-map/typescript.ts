class Connection {}

const conn = new Connection();
const labels = new WeakMap<Connection, string>();
labels.set(conn, "primary");
console.log(labels.get(conn));
console.log(labels.has(new Connection()));
