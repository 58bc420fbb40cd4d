board = [[0] * 3] * 2
board[0][2] = 5
for row in board:
    print(row)
