void main() {
    var header = List.of("city", "zip");
    var row = List.of("Graz", "8010");
    var fields = new HashMap<String, String>();
    for (int i = 0; i < Math.min(header.size(), row.size()); i++) {
        fields.put(header.get(i), row.get(i));
    }
    IO.println(fields);
    IO.println(
        header.stream().collect(Collectors.toMap(key -> key, _ -> 0))
    );
}
