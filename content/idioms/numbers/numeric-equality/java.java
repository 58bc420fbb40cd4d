void main() {
    var paid = 20.0;
    var due = 20;
    IO.println(paid == due);
    IO.println(paid % 1 == 0);
}
