void main() {
    int[][] versions = {
        { 2, 0 },
        { 1, 10, 1 },
        { 1, 9, 5 },
        { 1, 10 }
    };
    Arrays.sort(versions, Arrays::compare);
    IO.println(Arrays.deepToString(versions));
}
