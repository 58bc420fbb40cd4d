void main() {
    loop: for (var command : List.of("save", "quit", "delete")) {
        switch (command) {
            case "quit" -> {
                break loop;
            }
            default -> IO.println("run " + command);
        }
    }
}
