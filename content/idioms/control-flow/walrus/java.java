void main() {
    var rooms = Map.of("ana", 204);
    for (var guest : List.of("ana", "raj")) {
        if (rooms.get(guest) instanceof Integer room) {
            IO.println(guest + " is in " + room);
        } else {
            IO.println(guest + " has no room");
        }
    }
}
