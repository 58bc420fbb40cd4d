void main() throws IOException {
    // hide
    Files.write(Path.of("cut.gz"), new byte[] { 0x1f, (byte) 0x8b, 8 });
    // show
    for (var name : List.of("cut.gz", "none.gz")) {
        try (
            var file = new FileInputStream(name);
            var in = new GZIPInputStream(file)
        ) {
            IO.println(in.readAllBytes().length);
        } catch (EOFException e) {
            IO.println(name + " is cut short");
        } catch (IOException e) {
            IO.println(name + " cannot be read");
        }
    }
}
