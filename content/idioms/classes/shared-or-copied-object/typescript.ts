type Ticket = { status: string };

function resolve(ticket: Ticket): void {
  ticket.status = "closed";
}

const ticket = { status: "open" };
resolve(ticket);
console.log(ticket.status);
