record Stay(int arrive, int leave) {
    Stay {
        if (leave <= arrive) {
            throw new IllegalArgumentException("must stay a night");
        }
    }
}

void main() {
    try {
        IO.println(new Stay(3, 5));
        IO.println(new Stay(5, 5));
    } catch (IllegalArgumentException e) {
        IO.println("rejected");
    }
}
