void main() {
    var grade = "B+";
    IO.println(grade.charAt(1));

    var status = "👍ok";
    var at = status.offsetByCodePoints(0, 1);
    IO.println(Character.toString(status.codePointAt(at)));
}
