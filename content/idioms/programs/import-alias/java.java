import static java.lang.Math.sqrt;

void main() {
    IO.println(Math.hypot(1.5, 2) + " " + sqrt(2.25));
    IO.println("north".toUpperCase(Locale.ROOT));
    IO.println(List.of(1, 2, 3).reversed());
}
