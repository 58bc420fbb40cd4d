boolean regrows(int reserved) {
    var text = new StringBuilder(reserved);
    text.append("row;");
    var before = text.capacity();
    for (var i = 0; i < 999; i++) {
        text.append("row;");
    }
    return text.capacity() > before;
}

void main() {
    IO.println(regrows(0) + " " + regrows(4000));
}
