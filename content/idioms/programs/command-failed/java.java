void main() throws IOException, InterruptedException {
    var script = "echo no space >&2; exit 3";
    var process = new ProcessBuilder("sh", "-c", script)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
    var why = process.errorReader().readAllAsString();
    int status = process.waitFor();
    if (status != 0) IO.println(status + " " + why.strip());
}
