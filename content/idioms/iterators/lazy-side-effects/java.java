int send(String user) {
    IO.println("sending to " + user);
    return user.length();
}

void main() {
    var receipts = Stream.of("ola", "mike").map(this::send).toList();
    IO.println("all sent");
    IO.println(receipts);
}
