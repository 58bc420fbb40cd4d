final class Units {

    static final int ML_PER_CUP = 240;

    private Units() {}

    static int toMl(int cups) {
        return cups * ML_PER_CUP;
    }
}

void main() {
    IO.println(Units.toMl(2));
    IO.println(Units.ML_PER_CUP);
}
