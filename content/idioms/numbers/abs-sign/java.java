void main() {
    var change = -12;
    IO.println(Math.abs(change) + " " + Math.abs(-0.5));
    IO.println(Integer.signum(change));
}
