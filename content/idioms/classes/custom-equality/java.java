record Tag(String text) {
    private String key() {
        return text.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tag tag && key().equals(tag.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }
}

void main() {
    var tags = List.of(new Tag("News"), new Tag("news"));
    IO.println(tags.get(0).equals(tags.get(1)));
    IO.println(new HashSet<>(tags).size());
}
