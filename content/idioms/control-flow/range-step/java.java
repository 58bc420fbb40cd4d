void main() {
    for (int n = 3; n > 0; n--) {
        IO.println("in " + n);
    }
    for (int minute = 0; minute < 60; minute += 20) {
        IO.println("at " + minute);
    }
}
