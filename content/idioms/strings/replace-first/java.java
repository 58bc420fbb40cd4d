void main() {
    var name = "backup.tar.gz";
    IO.println(name.replaceFirst(Pattern.quote("."), "-old."));
}
