struct Ticket {
    status: &'static str,
}

fn resolve(ticket: &mut Ticket) {
    ticket.status = "closed";
}

fn main() {
    let mut ticket = Ticket { status: "open" };
    resolve(&mut ticket);
    println!("{}", ticket.status);
}
