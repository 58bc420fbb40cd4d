void main() {
    var split = Normalizer.normalize(
        "crème brûlée",
        Normalizer.Form.NFD
    );
    IO.println(split.equals("crème brûlée"));
    IO.println(
        split.replaceAll("\\p{InCombiningDiacriticalMarks}", "")
    );
}
