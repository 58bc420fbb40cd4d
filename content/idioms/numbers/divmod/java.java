void main() {
    var eggs = 75;
    int boxes = eggs / 12,
        loose = eggs % 12;
    IO.println(boxes + " " + loose);
}
