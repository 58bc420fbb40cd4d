long total(int n) {
    long sum = 0;
    for (; n > 0; n--) sum += n;
    return sum;
}

void main() {
    IO.println(total(100_000));
}
