void main() {
    var rows = List.of("xxx", "x..", "..x");
    var found = "full";
    search: for (int r = 0; r < rows.size(); r++) {
        for (int s = 0; s < rows.get(r).length(); s++) {
            if (rows.get(r).charAt(s) == '.') {
                found = "row " + r + " seat " + s;
                break search;
            }
        }
    }
    IO.println(found);
}
