class Connection {}

void main() {
    var conn = new Connection();
    var labels = new WeakHashMap<Connection, String>();
    labels.put(conn, "primary");
    IO.println(labels.get(conn));
    IO.println(labels.containsKey(new Connection()));
}
