void main() {
    var temps = List.of(-4, -9, -2);
    List<Integer> missing = List.of();
    IO.println(Collections.min(temps) + " " + Collections.max(temps));
    IO.println(missing.stream().max(Integer::compare).orElse(0));
}
