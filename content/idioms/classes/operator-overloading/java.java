record Vec2(int x, int y) {
    Vec2 plus(Vec2 that) {
        return new Vec2(x + that.x, y + that.y);
    }

    Vec2 times(int k) {
        return new Vec2(x * k, y * k);
    }
}

void main() {
    IO.println(new Vec2(1, 2).plus(new Vec2(3, -1).times(2)));
}
