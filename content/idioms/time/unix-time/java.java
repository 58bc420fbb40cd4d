void main() {
    var moment = Instant.ofEpochSecond(1_700_000_000);
    IO.println(moment);
    IO.println(moment.getEpochSecond());
    IO.println(Instant.now().getEpochSecond() > 1_700_000_000);
}
