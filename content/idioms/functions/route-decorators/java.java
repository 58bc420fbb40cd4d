UnaryOperator<String> adminOnly(UnaryOperator<String> next) {
    return user -> user.equals("admin") ? next.apply(user) : "denied";
}

String sales(String user) {
    return "sales for " + user;
}

void main() {
    var routes = Map.of("/sales", adminOnly(this::sales));
    for (var user : List.of("admin", "guest")) {
        IO.println(routes.get("/sales").apply(user));
    }
}
