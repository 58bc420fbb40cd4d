void main() {
    for (double kilos : new double[] { 0.4, 2, 31 }) {
        if (kilos < 1) {
            IO.println("letter");
        } else if (kilos <= 20) {
            IO.println("parcel");
        } else {
            IO.println("freight");
        }
    }
}
