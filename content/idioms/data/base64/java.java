import static java.nio.charset.StandardCharsets.UTF_8;

void main() {
    var data = "ann:secret".getBytes(UTF_8);
    var text = Base64.getEncoder().encodeToString(data);
    IO.println(text);
    IO.println(new String(Base64.getDecoder().decode(text), UTF_8));
}
