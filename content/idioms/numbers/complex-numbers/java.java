record Complex(double re, double im) {
    Complex times(Complex o) {
        return new Complex(
            re * o.re - im * o.im,
            re * o.im + im * o.re
        );
    }
}

void main() {
    var z = new Complex(3, 4).times(new Complex(0, 1));
    IO.println(
        z.re() + " " + z.im() + " " + Math.hypot(z.re(), z.im())
    );
}
