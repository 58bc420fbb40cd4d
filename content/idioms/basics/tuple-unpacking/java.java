record Size(int width, int height) {}

void main() {
    var screen = new Size(1920, 1080);
    if (screen instanceof Size(int width, int height)) {
        IO.println(width - height);
    }
}
