void main() throws NoSuchAlgorithmException {
    var data = "invoice 42".getBytes(StandardCharsets.UTF_8);
    var digest = MessageDigest.getInstance("SHA-256").digest(data);
    IO.println(HexFormat.of().formatHex(digest));
}
