static int issued = 0;

static int nextTicket() {
    return ++issued;
}

void main() {
    IO.println(nextTicket() + " " + nextTicket() + " " + issued);
}
