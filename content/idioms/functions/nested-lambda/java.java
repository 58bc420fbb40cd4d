void main() {
    IntFunction<IntUnaryOperator> discount = off -> price ->
        price - off;
    IO.println(discount.apply(5).applyAsInt(40));
}
