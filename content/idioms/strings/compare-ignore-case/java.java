void main() {
    var header = "Content-TYPE";
    IO.println(header.equalsIgnoreCase("content-type"));
    IO.println("ÉCOLE".equalsIgnoreCase("ecole"));
}
