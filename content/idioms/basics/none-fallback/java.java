record User(String name) {}

String label(User user) {
    return Optional.ofNullable(user).map(User::name).orElse("guest");
}

void main() {
    IO.println(label(new User("Ines")));
    IO.println(label(null));
}
