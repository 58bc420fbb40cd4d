void main() {
    IO.println(Math.sqrt(6.25));
    IO.println(Math.log10(100) + " " + Math.log(8) / Math.log(2));
    IO.println(Math.log(Math.exp(0)));
}
