void main() {
    var stem = "report";
    var page = 7;
    IO.println(stem + "-" + page + ".pdf");
}
