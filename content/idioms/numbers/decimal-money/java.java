void main() {
    var net = new BigDecimal("19.99").multiply(BigDecimal.valueOf(3));
    var tax = net.multiply(new BigDecimal("0.075"));
    IO.println(net + " " + tax.setScale(2, RoundingMode.HALF_UP));
}
