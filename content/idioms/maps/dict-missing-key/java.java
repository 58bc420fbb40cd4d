void main() {
    var prices = Map.of("tea", 3, "water", 0);
    for (var item : List.of("water", "cake")) {
        Integer price = prices.get(item);
        if (price == null) IO.println("not sold: " + item);
        else IO.println(item + " " + price);
    }
}
