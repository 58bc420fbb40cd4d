void main() {
    var days = 30;
    IO.println(days * 86_400_000L);
    IO.println(Long.MAX_VALUE);
}
