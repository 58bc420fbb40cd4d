/** Returns the title in a form that fits a URL. */
String slug(String title) {
    return title.replace(" ", "-");
}

void main() {
    IO.println(slug("Getting Started"));
}
