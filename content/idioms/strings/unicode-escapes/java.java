void main() {
    IO.println("ネコ".equals("\u30cd\u30b3"));
    IO.println("café".equals("caf\u00e9"));
    IO.println("😀".equals("\ud83d\ude00"));
}
