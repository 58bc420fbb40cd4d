void main() {
    var towns = List.of("Bath", "Leeds", "Ely", "Derby");
    var byLength = Comparator.comparingInt(String::length);
    IO.println(Collections.max(towns, byLength));
    IO.println(Collections.min(towns, byLength));
}
