void main() {
    var title = " Menu ";
    var gap = Math.max(0, 15 - title.length());
    IO.println("=".repeat(gap / 2) + title + "=".repeat(gap - gap / 2));
}
