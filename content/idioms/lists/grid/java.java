void main() {
    var board = new int[2][3];
    board[0][2] = 5;
    for (var row : board) {
        IO.println(Arrays.toString(row));
    }
}
