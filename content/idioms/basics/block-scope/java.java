void main() {
    var express = true;
    var fee = 5;
    if (express) {
        fee = 12;
        IO.println("express fee " + fee);
    }
    IO.println("charged " + fee);
}
