import static java.nio.charset.StandardCharsets.UTF_8;

void main() {
    byte[] data = "5 €".getBytes(UTF_8);
    IO.println(data.length);
    IO.println(new String(data, UTF_8));
}
