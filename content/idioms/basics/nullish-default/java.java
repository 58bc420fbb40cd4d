void main() {
    for (Integer volume : Arrays.asList(7, 0, null)) {
        IO.println(Objects.requireNonNullElse(volume, 5));
    }
}
