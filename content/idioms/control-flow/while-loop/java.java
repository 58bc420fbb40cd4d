void main() {
    int users = 100;
    int months = 0;
    while (users < 500) {
        users = (users * 3) / 2;
        months++;
    }
    IO.println(months + " " + users);
}
