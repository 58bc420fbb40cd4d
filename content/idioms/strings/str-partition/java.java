void main() {
    var pair = "query=a=b".split("=", 2);
    IO.println(pair[0] + " " + pair[1]);

    var address = "[::1]:8080";
    var colon = address.lastIndexOf(':');
    var host = address.substring(0, colon);
    IO.println(host + " " + address.substring(colon + 1));
}
