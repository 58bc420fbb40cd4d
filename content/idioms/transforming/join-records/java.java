record User(int id, String name) {}

record Order(int user, String item) {}

void main() {
    var users = List.of(new User(1, "ann"), new User(2, "bo"));
    var orders = List.of(new Order(2, "pen"), new Order(9, "ink"));
    var byId = users
        .stream()
        .collect(Collectors.toMap(User::id, Function.identity()));
    for (var order : orders) {
        var user = byId.get(order.user());
        if (user != null) IO.println(user.name() + " " + order.item());
    }
}
