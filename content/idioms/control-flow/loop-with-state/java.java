long power(int base, int n) {
    long result = 1;
    for (int i = 0; i < n; i++) result *= base;
    return result;
}

void main() {
    IO.println(power(2, 10) + " " + power(7, 0));
}
