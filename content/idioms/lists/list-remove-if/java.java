void main() {
    var ttls = new ArrayList<>(List.of(30, 0, 0, 12));
    ttls.removeIf(ttl -> ttl <= 0);
    IO.println(ttls);
}
