class Room {

    int width, depth;

    Room(int width, int depth) {
        this.width = width;
        this.depth = depth;
    }

    int area() {
        return width * depth;
    }
}

void main() {
    var room = new Room(3, 4);
    room.width = 5;
    IO.println(room.area());
}
