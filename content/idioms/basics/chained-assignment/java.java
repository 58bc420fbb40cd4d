void main() {
    int wins, losses;
    wins = losses = 0;
    wins++;
    IO.println(wins + " " + losses);
}
