void main() {
    // Ports to probe, in order.
    var ports = List.of(
        443, // TLS first
        /* 8080, */
        80
    );
    IO.println(ports);
}
