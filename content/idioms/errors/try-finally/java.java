// hide
void migrate(String table) {
    if (table.equals("orders")) {
        throw new IllegalStateException(table + " is busy");
    }
}

// show
void main() {
    for (var table : List.of("orders", "users")) {
        IO.println("lock " + table);
        try {
            migrate(table);
        } catch (IllegalStateException e) {
            IO.println(e.getMessage());
        } finally {
            IO.println("unlock " + table);
        }
    }
}
