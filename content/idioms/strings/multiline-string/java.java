void main() {
    var query = """
    SELECT "name"
      FROM users
     WHERE active""";
    IO.println(query);
}
