record Length(int feet, int inches) {
    static Length fromInches(int total) {
        return new Length(total / 12, total % 12);
    }
}

void main() {
    IO.println(Length.fromInches(70));
}
