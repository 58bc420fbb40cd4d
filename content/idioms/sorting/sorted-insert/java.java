void main() {
    var bids = new ArrayList<>(List.of(10, 25, 40));
    var i = Collections.binarySearch(bids, 25);
    bids.add(i >= 0 ? i : -i - 1, 25);
    IO.println(bids);
}
