void main() {
    var sales = List.of(12, 30, 8);
    var refunds = List.<Integer>of();
    IO.println(sales.stream().mapToInt(Integer::intValue).sum());
    IO.println(refunds.stream().mapToInt(Integer::intValue).sum());
}
