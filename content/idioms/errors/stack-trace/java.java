int average(int total, int count) {
    return total / count;
}

void main() {
    try {
        average(10, 0);
    } catch (ArithmeticException e) {
        var trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        IO.println(trace.toString().contains("average"));
    }
}
