class Parcel {

    static final int MAX_KG = 30;

    static boolean accepts(int kg) {
        return kg <= MAX_KG;
    }
}

void main() {
    IO.println(Parcel.MAX_KG);
    IO.println(Parcel.accepts(31));
}
