void main() {
    int points = 7,
        games = 2;
    IO.println((double) points / games);
}
