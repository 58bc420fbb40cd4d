void main() {
    var rota = new ArrayList<>(List.of("ann", "bo", "cy", "di"));
    Collections.rotate(rota, -5);
    IO.println(rota);
}
