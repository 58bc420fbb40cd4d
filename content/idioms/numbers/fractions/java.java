record Fraction(long top, long bottom) {
    Fraction {
        var gcd = BigInteger.valueOf(top).gcd(
            BigInteger.valueOf(bottom)
        );
        var divisor = gcd.longValue() * Long.signum(bottom);
        top /= divisor;
        bottom /= divisor;
    }

    Fraction plus(Fraction o) {
        return new Fraction(
            top * o.bottom + o.top * bottom,
            bottom * o.bottom
        );
    }
}

void main() {
    var share = new Fraction(1, 3).plus(new Fraction(1, 6));
    IO.println(
        share.top() + "/" + share.bottom() + " " + share.bottom()
    );
}
