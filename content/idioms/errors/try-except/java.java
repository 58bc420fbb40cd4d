// hide
int priceOf(String size) {
    return switch (size) {
        case "small" -> 3;
        case "large" -> 5;
        default -> throw new IllegalArgumentException(
            "no such size: " + size
        );
    };
}

// show
void main() {
    for (var size : List.of("small", "huge", "large")) {
        try {
            IO.println(size + " " + priceOf(size));
        } catch (IllegalArgumentException e) {
            IO.println("skipped, " + e.getMessage());
        }
    }
}
