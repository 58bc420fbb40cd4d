class Document {

    private final String text;
    private Integer words;

    Document(String text) {
        this.text = text;
    }

    int words() {
        if (words == null) {
            IO.println("counting");
            words = text.split("\\s+").length;
        }
        return words;
    }
}

void main() {
    var doc = new Document("to be or not");
    IO.println("loaded");
    IO.println(doc.words() + doc.words());
}
