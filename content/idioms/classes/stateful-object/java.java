class Meter {

    private int total;

    void add(int amount) {
        total += amount;
    }

    int total() {
        return total;
    }
}

void main() {
    var meter = new Meter();
    meter.add(3);
    meter.add(4);
    IO.println(meter.total());
}
