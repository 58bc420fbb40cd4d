double rate(double distance, double hours) {
    return hours == 0 ? 0 : distance / hours;
}

void main() {
    IO.println(rate(9, 2) + " " + rate(9, 0));
}
