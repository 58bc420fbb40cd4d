record Entry(String name, int age, boolean active) {}

void main() {
    var entry = new Entry("ann", 31, true);
    IO.println(entry);
    IO.println(entry.age());
    IO.println(entry.equals(new Entry("ann", 31, true)));
}
