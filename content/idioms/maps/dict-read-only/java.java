void main() {
    var limits = new HashMap<>(Map.of("rate", 10));
    var view = Collections.unmodifiableMap(limits);

    limits.put("rate", 20);
    IO.println(view.get("rate"));
}
