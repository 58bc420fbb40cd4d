void apply(Optional<Boolean> darkMode) {
    darkMode.ifPresent(on -> IO.println("dark mode " + on));
}

void main() {
    apply(Optional.of(false));
    apply(Optional.empty());
}
