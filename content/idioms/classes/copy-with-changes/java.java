record Booking(String guest, int nights) {
    Booking withNights(int n) {
        return new Booking(guest, n);
    }
}

void main() {
    var weekend = new Booking("Ada", 2);
    var longer = weekend.withNights(5);
    IO.println(weekend + " " + longer);
}
