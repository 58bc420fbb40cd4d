sealed interface Key {}

record Id(int value) implements Key {}

record Name(String value) implements Key {}

String userPath(Key key) {
    return switch (key) {
        case Id(int id) -> "/users/" + id;
        case Name(String name) -> "/@" + name;
    };
}

void main() {
    IO.println(userPath(new Id(7)) + " " + userPath(new Name("ada")));
}
