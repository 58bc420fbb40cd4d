List<String> addTag(String tag) {
    return addTag(tag, new ArrayList<>());
}

List<String> addTag(String tag, List<String> tags) {
    tags.add(tag);
    return tags;
}

void main() {
    IO.println(addTag("new"));
    IO.println(addTag("sale"));
}
