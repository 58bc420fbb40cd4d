void main() {
    var openPorts = new TreeSet<>(Set.of(22));
    openPorts.add(80);
    openPorts.addAll(List.of(80, 443));
    openPorts.remove(22);
    openPorts.remove(8080);
    IO.println(openPorts);
}
