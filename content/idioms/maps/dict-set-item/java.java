void main() {
    var seats = new HashMap<>(Map.of("ann", 12));
    seats.put("bo", 14);
    seats.put("ann", 3);
    IO.println(seats);
}
