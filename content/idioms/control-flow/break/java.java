void main() {
    int load = 0;
    for (int kilos : List.of(40, 35, 50, 10)) {
        if (load + kilos > 100) break;
        load += kilos;
    }
    IO.println(load);
}
