void main() {
    var in = new BufferedReader(new InputStreamReader(System.in));
    in.lines().forEach(line -> IO.println("got " + line));
}
