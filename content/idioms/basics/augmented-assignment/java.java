void main() {
    int score = 10;
    score++;
    score *= 3;
    score -= 5;
    IO.println(score);
}
