record User(String name, int age) {}

Optional<User> findUser(List<User> users, String name) {
    return users
        .stream()
        .filter(user -> user.name().equals(name))
        .findFirst();
}

void main() {
    var users = List.of(new User("ann", 31));
    for (var name : List.of("ann", "bo")) {
        var user = findUser(users, name);
        IO.println(name + " " + user.map(User::age).orElse(null));
    }
}
