void main() {
    IO.println(7 / 2);
    IO.println(Math.floorDiv(-7, 2));
}
