void main() {
    int issued = 7;
    int ticket = issued++;
    IO.println(ticket + " " + issued);

    IO.println(++issued);
}
