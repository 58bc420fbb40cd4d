record Item(String sku, int cents, int quantity) {
    int total() {
        return cents * quantity;
    }
}

void main() {
    var tea = new Item("tea", 450, 2);
    IO.println(tea);
    IO.println(tea.total());
    IO.println(tea.equals(new Item("tea", 450, 2)));
}
