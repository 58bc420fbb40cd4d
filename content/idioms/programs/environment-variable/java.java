void main() {
    var names = List.of("SHOP_REGION", "SHOP_PREFIX", "SHOP_THEME");
    for (var name : names) {
        var value = System.getenv().getOrDefault(name, "default");
        IO.println(name + "=" + value + ";");
    }
}
