void main() {
    var stock = new HashMap<String, Map<String, Integer>>();
    stock.put("oslo", new HashMap<>(Map.of("skis", 4)));
    stock.get("oslo").merge("skis", 1, Integer::sum);
    stock.computeIfAbsent("rome", _ -> new HashMap<>()).put("bikes", 2);
    IO.println(stock);
}
