record Item(String name, int price) {}

void main() {
    var items = List.of(new Item("lamp", 40), new Item("mug", 8));
    var sale = items
        .stream()
        .filter(item -> item.price() > 20)
        .map(item -> new Item(item.name(), item.price() - 5))
        .toList();
    IO.println(sale);
}
