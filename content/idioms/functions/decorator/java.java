IntBinaryOperator logged(String name, IntBinaryOperator f) {
    return (a, b) -> {
        IO.println("calling " + name);
        int result = f.applyAsInt(a, b);
        IO.println("returned " + result);
        return result;
    };
}

void main() {
    var area = logged("area", (w, h) -> w * h);
    IO.println(area.applyAsInt(3, 4));
}
