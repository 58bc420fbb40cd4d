static final Pattern TICKET = Pattern.compile("[A-Z]+-\\d+");

void main() {
    for (var subject : List.of("Fix WEB-42 again", "Tidy up")) {
        var match = TICKET.matcher(subject);
        IO.println(match.find() ? match.group() : "no ticket");
    }
}
