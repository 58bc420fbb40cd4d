void main() {
    var order = List.of("tea", 2);
    var twin = List.of("tea", 2);
    IO.println(order.equals(twin));
    IO.println(order == twin);
    IO.println(Objects.equals(2, 2.0));
    IO.println(2 == 2.0);
    IO.println("tea".equalsIgnoreCase("TEA"));
}
