void main() {
    for (int status : List.of(199, 200, 299, 300)) {
        var ok = 200 <= status && status <= 299;
        IO.println(status + " " + ok);
    }
}
