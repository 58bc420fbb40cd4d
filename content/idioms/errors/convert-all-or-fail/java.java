List<Integer> parseIds(List<String> parts) {
    try {
        return parts.stream().map(Integer::valueOf).toList();
    } catch (NumberFormatException e) {
        return List.of();
    }
}

void main() {
    IO.println(parseIds(List.of("4", "8")));
    IO.println(parseIds(List.of("4", "x")));
}
