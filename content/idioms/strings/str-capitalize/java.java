void main() {
    var text = "éCLAIR au CAFÉ";
    IO.println(
        text.substring(0, 1).toUpperCase(Locale.ROOT) +
            text.substring(1).toLowerCase(Locale.ROOT)
    );
}
