void main() {
    var random = new Random();
    var rolls = IntStream.generate(() -> random.nextInt(1, 7))
        .limit(1000)
        .summaryStatistics();
    IO.println(rolls.getMin() + " " + rolls.getMax());
    IO.println(random.nextDouble() < 1);
}
