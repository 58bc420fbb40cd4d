UnaryOperator<String> require(
    String role,
    UnaryOperator<String> handler
) {
    return user -> user.equals(role) ? handler.apply(user) : "denied";
}

void main() {
    var purge = require("admin", user -> "purged by " + user);
    IO.println(purge.apply("admin"));
    IO.println(purge.apply("guest"));
}
