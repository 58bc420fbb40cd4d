void main() {
    for (var status : List.of(200, 404, 503)) {
        IO.println(
            switch (status) {
                case 200, 204 -> "ok";
                case 404 -> "missing";
                default -> "failed";
            }
        );
    }
}
