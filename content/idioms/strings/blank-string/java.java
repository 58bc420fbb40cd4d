void main() {
    for (var comment : List.of("", " \t", " ok ")) {
        IO.println(comment.isEmpty() + " " + comment.isBlank());
    }
}
