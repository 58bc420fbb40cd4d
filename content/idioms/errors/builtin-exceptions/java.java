void main() {
    var scores = List.of(7, 9);
    var ages = Map.of("ann", 31);
    List<IntSupplier> attempts = List.of(
        () -> scores.get(2),
        () -> 10 / (scores.get(0) - 7),
        () -> ages.get("bob") + 1
    );

    for (var attempt : attempts) {
        try {
            IO.println(attempt.getAsInt());
        } catch (IndexOutOfBoundsException e) {
            IO.println("bad index");
        } catch (ArithmeticException e) {
            IO.println("zero divisor");
        } catch (NullPointerException e) {
            IO.println("missing key");
        }
    }
}
