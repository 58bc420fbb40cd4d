record Node(String name, List<Node> children) {
    Node(String name, Node... children) {
        this(name, List.of(children));
    }

    Stream<String> names() {
        return Stream.concat(
            Stream.of(name),
            children.stream().flatMap(Node::names)
        );
    }
}

void main() {
    var root = new Node(
        "app",
        new Node("src", new Node("main")),
        new Node("docs")
    );
    IO.println(root.names().toList());
}
