class Ticket {

    String status = "open";
}

void resolve(Ticket ticket) {
    ticket.status = "closed";
}

void main() {
    var ticket = new Ticket();
    resolve(ticket);
    IO.println(ticket.status);
}
