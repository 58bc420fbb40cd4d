void main() {
    var home = "Leeds";
    var away = "York";
    var saved = home;
    home = away;
    away = saved;
    IO.println(home + " " + away);
}
