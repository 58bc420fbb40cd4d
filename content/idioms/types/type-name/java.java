class Invoice {}

void main() {
    IO.println(new Invoice().getClass().getSimpleName());
}
