static final int SSH = 22;

static final int HTTPS = 443;

void main() {
    for (int port : List.of(443, 25)) {
        IO.println(
            switch (port) {
                case SSH -> "shell";
                case HTTPS -> "web";
                default -> "other";
            }
        );
    }
}
