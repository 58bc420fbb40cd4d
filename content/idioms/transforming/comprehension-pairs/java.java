void main() {
    var systems = List.of("linux", "mac");
    var chips = List.of("x86", "arm");
    var targets = systems
        .stream()
        .flatMap(os -> chips.stream().map(chip -> List.of(os, chip)))
        .filter(target -> !target.equals(List.of("mac", "x86")))
        .toList();
    IO.println(targets);
}
