static int withTip(int cents, int guests) {
    int tip = guests * 150;
    return cents + tip;
}

void main() {
    IO.println(withTip(2400, 3));
}
