void main() {
    var quantities = List.of(1, 3);
    var charges = quantities
        .stream()
        .map(n -> n * 20)
        .collect(Collectors.toCollection(ArrayList::new));
    charges.add(5);
    IO.println(charges);
}
