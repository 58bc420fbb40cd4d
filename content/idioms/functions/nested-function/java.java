int ways(int stairs, int longest) {
    class Climber {

        int climb(int left) {
            if (left == 0) return 1;
            return IntStream.rangeClosed(1, Math.min(left, longest))
                .map(step -> climb(left - step))
                .sum();
        }
    }
    return new Climber().climb(stairs);
}

void main() {
    IO.println(ways(4, 2));
}
