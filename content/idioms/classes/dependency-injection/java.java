interface Mailer {
    void send(String to);
}

record Signup(Mailer mailer) {
    void register(String email) {
        mailer.send(email.toLowerCase(Locale.ROOT));
    }
}

void main() {
    Mailer console = to -> IO.println("mail to " + to);
    new Signup(console).register("Ada@example.com");
}
