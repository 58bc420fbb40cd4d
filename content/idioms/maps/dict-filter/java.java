void main() {
    var balances = Map.of("ann", 40, "bo", 0, "cy", -15);
    var unsettled = new HashMap<>(balances);
    unsettled.values().removeIf(amount -> amount == 0);
    IO.println(unsettled);
}
