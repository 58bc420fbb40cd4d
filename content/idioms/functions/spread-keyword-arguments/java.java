record Options(int dpi, boolean colour) {}

void export(String name, Options options) {
    IO.println(name + " " + options.dpi() + " " + options.colour());
}

void main() {
    var draft = new Options(72, false);
    export("plan", draft);
    export("cover", new Options(draft.dpi(), true));
}
