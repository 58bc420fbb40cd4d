void main() {
    List<Map<String, String>> replies = List.of(
        Map.of("error", "busy"),
        Map.of("user", "li", "id", "7"),
        Map.of()
    );
    for (var reply : replies) {
        if (reply.containsKey("error")) {
            IO.println("failed " + reply.get("error"));
        } else if (reply.containsKey("user")) {
            IO.println("hello " + reply.get("user"));
        } else {
            IO.println("unknown");
        }
    }
}
