void main() throws IOException, InterruptedException {
    var process = new ProcessBuilder(
        "basename",
        "/srv/annual report.pdf"
    )
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
    var out = process.inputReader().readAllAsString();
    if (process.waitFor() != 0) throw new IOException(
        "basename failed"
    );
    IO.println(out.strip());
}
