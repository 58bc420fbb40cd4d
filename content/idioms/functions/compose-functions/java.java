void main() {
    IntUnaryOperator triple = price -> price * 3;
    IntUnaryOperator addPostage = price -> price + 4;
    var checkout = triple.andThen(addPostage);
    IO.println(checkout.applyAsInt(30));
}
