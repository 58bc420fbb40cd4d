void main() {
    var answer = "  yes please  ";
    IO.println("[" + answer.strip() + "]");
    IO.println("[" + answer.stripLeading() + "]");
    IO.println("[" + answer.stripTrailing() + "]");
}
