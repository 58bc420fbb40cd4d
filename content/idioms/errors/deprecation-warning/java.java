int total(List<Integer> prices) {
    return prices.stream().mapToInt(Integer::intValue).sum();
}

/** @deprecated Use {@link #total}. */
@Deprecated(since = "2.0")
int addUp(List<Integer> prices) {
    return total(prices);
}

void main() {
    IO.println(addUp(List.of(3, 4)));
}
