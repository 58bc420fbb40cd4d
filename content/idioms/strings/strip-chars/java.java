void main() {
    IO.println("00420".replaceAll("^0+", ""));
    IO.println("docs/api//".replaceAll("/+\\z", ""));
    IO.println("*_note_*".replaceAll("^[*_]+|[*_]+\\z", ""));
}
