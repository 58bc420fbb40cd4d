int splitBill(int cents, int people) {
    int share = cents / people;
    if (share * people != cents) {
        throw new AssertionError("cents went missing");
    }
    return share;
}

// hide
void main() {
    try {
        IO.println(splitBill(900, 3));
        IO.println(splitBill(1000, 3));
    } catch (AssertionError e) {
        IO.println(e.getMessage());
    }
}
