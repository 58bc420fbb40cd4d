void main() {
    var elements = "H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar";
    var grams = new LinkedHashMap<String, Integer>();
    for (var element : elements.split(" ")) grams.put(element, 0);
    IO.println(grams.keySet());
}
