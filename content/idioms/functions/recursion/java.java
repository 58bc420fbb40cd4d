void hanoi(int discs, String source, String target, String spare) {
    if (discs > 0) {
        hanoi(discs - 1, source, spare, target);
        IO.println(source + " to " + target);
        hanoi(discs - 1, spare, target, source);
    }
}

void main() {
    hanoi(2, "A", "C", "B");
}
