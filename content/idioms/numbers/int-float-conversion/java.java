void main() {
    var reading = -3.9;
    var count = 5;
    IO.println((int) reading);
    IO.println((double) count / 2);
}
