void main() {
    IO.println("%.3f".formatted(Math.sin(Math.toRadians(30))));
    IO.println("%.1f".formatted(Math.toDegrees(Math.atan2(4, 3))));
    IO.println(Math.hypot(3, 4) + " " + Math.PI);
}
