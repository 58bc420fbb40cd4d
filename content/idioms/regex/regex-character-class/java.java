void main() {
    IO.println("Help (live) [1965]".replaceAll("[()\\[\\]]", ""));
}
